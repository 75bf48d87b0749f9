import { root } from 'astro:config/server';
import { loadReference, REFERENCE_GLOB, type Section } from '../../core/reference/load.ts';
import { readTree } from './loader.ts';

/** What `loadReference` throws fails the build. */
export async function getReference(): Promise<Section[]> {
  return loadReference(await readTree(root, REFERENCE_GLOB));
}
