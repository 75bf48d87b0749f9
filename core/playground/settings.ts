/**
 * A step declares how it is built. A playground project is only its files, whether it is stored,
 * in a link or in a zip, so the same settings are read from them.
 */
import type { Step } from '../course/types.ts';
import { hasLibrary, PROGRAM_ROOT } from '../crate-root.ts';
import { needsCompiler, type Files } from '../files.ts';

const BINDINGS = ['bundler', 'nodejs', 'no-modules'] as const;

export function buildSettings(files: Files): Pick<Step, 'target' | 'bindings'> {
  const page = Object.entries(files).filter(
    ([path]) => !needsCompiler(path) && /\.(m?js|ts|html)$/.test(path),
  );
  const mentions = (text: string): boolean => page.some(([, source]) => source.includes(text));
  const bindings = BINDINGS.filter((name) => mentions(`pkg-${name}/`));
  if (PROGRAM_ROOT in files && (!hasLibrary(files) || mentions('wasm32-wasip1/'))) {
    return { target: 'wasi', bindings: [] };
  }
  return { target: mentions('WasmBindgenTestContext') ? 'test' : 'web', bindings };
}
