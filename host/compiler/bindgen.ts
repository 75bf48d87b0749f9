/** Runs wasm-bindgen on a compiled module, and gathers what it writes. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { PANIC_EXPORT, type Package } from '../../core/protocol.ts';
import type { Command } from '../system/process.ts';
import { ensureBindgen } from '../toolchain/tools.ts';

export async function bindgenCommand(
  wasm: string,
  name: string,
  target: string,
  cwd: string,
): Promise<Command> {
  const folder = target === 'web' ? 'out/pkg' : `out/pkg-${target}`;
  const args = [wasm, '--target', target, '--out-dir', folder, '--out-name', name];
  return { file: await ensureBindgen(), args, cwd, env: {} };
}

export function collectPackage(folder: string, name: string): Package {
  const cwd = join(folder, 'out');
  const built: Package = {
    glue: `pkg/${name}.js`,
    wasm: `pkg/${name}_bg.wasm`,
    text: {},
    base64: {},
  };
  for (const path of globSync('pkg*/**', { cwd }).sort()) {
    const content = readFileSync(join(cwd, path));
    if (path.endsWith('.wasm')) built.base64[path] = content.toString('base64');
    else built.text[path] = withoutHook(path, content.toString());
  }
  return built;
}

/** The panic hook is the frame's business, and no part of the learner's interface. */
function withoutHook(path: string, text: string): string {
  return path.endsWith('.d.ts')
    ? text.replace(new RegExp(`^.*${PANIC_EXPORT}.*\n`, 'm'), '')
    : text;
}
