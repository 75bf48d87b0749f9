import type { Served } from '../page/prepare.ts';
import { isOutside } from './paths.ts';

const REFERENCE = /["'`]([\w@./-]{0,200}(?:\.m?js|\.wasm))(?:\?[\w=.&-]*)?["'`]/g;

/** The site's own scripts and wasm modules that a served file names, each with the text before it. */
export function referencesIn(
  file: string,
  content: Served[string],
): { url: string; before: string }[] {
  if (typeof content !== 'string' || !/\.(m?js|html?)$/.test(file)) return [];
  return [...content.matchAll(REFERENCE)]
    .map(({ 1: url = '', index }) => ({
      url,
      before: content.slice(Math.max(0, index - 200), index),
    }))
    .filter(({ url }) => !isOutside(url));
}
