/**
 * Runs Vue's or Svelte's compiler on one file. That compiler comes from npm, at the project's own
 * version, so a browser runs this module in a frame that can reach nothing.
 */
import { messageOf } from '../../errors.ts';
import type { CompiledComponent, ComponentJob } from '../types.ts';
import { compileSvelte } from './svelte.ts';
import { compileVue } from './vue.ts';

interface Placed {
  start?: { line: number; column: number };
  loc?: Placed;
}

/** The first argument is the frame, as for any plugin. */
export default async function compileComponent(
  _: unknown,
  job: ComponentJob,
): Promise<CompiledComponent> {
  try {
    const url = `data:text/javascript,${encodeURIComponent(job.compiler)}`;
    const compiler = await import(/* @vite-ignore */ url);
    return job.tool === 'vue' ? compileVue(compiler, job) : compileSvelte(compiler.default, job);
  } catch (error) {
    const { start, loc } = error as Placed;
    // Svelte counts columns from 0. Babel's errors in a Vue script have no `start`.
    const place = start?.line ? { line: start.line, column: start.column + 1 } : loc?.start;
    return {
      error: messageOf(error).split('\n')[0] ?? '',
      place: place && { line: place.line, column: place.column },
    };
  }
}
