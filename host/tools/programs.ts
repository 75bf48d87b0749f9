/** Finds rustfmt and Clippy. Each must belong to the Rust that compiles. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { TOOL_NAMES, type ToolName } from '../../core/protocol.ts';
import { aptCommand } from '../system/apt.ts';
import { DEBIAN_RUSTC } from '../toolchain/debian.ts';
import { EXE, findProgram, findRust, type Rust } from '../toolchain/rust.ts';

const PROGRAMS = {
  format: { file: 'rustfmt', component: 'rustfmt', debian: 'rustfmt-web' },
  clippy: { file: 'clippy-driver', component: 'clippy', debian: 'rust-web-clippy' },
};

type Program = keyof typeof PROGRAMS;

export function findToolProgram(name: Program, rust: Rust): string | undefined {
  const folder = rust.rustc === DEBIAN_RUSTC ? '/usr/bin' : join(rust.sysroot, 'bin');
  const file = join(folder, PROGRAMS[name].file + EXE);
  return existsSync(file) ? file : undefined;
}

export function howToInstall(name: Program, rust: Rust | undefined): string {
  const { component, debian } = PROGRAMS[name];
  if (rust?.rustc === DEBIAN_RUSTC) return aptCommand([debian]);
  return findProgram('rustup')
    ? `rustup component add ${component}`
    : `Install ${component} as you installed Rust.`;
}

let foundRust: Rust | undefined;

/** Looked for afresh each time, so that a tool installed meanwhile needs no restart. */
export async function availableTools(): Promise<ToolName[]> {
  const rust = (foundRust ??= await findRust());
  if (!rust) return [];
  return TOOL_NAMES.filter((name) => name === 'expand' || findToolProgram(name, rust));
}
