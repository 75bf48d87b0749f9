import type { Program } from '../check/job.ts';
import type { Files } from '../files.ts';
import type { Diagnostic, Hint } from '../protocol.ts';

export function hintsForDiagnostics(diagnostics: Diagnostic[], files: Files): Hint[] {
  return diagnostics.some(({ message }) => message.includes('cdylib')) && 'Cargo.toml' in files
    ? [
        {
          title: 'The crate is not a cdylib',
          text: 'Add `crate-type = ["cdylib"]` under `[lib]` in `Cargo.toml`.',
        },
      ]
    : [];
}

export function hintsForFault(text: string, program: Pick<Program, 'files' | 'package'>): Hint[] {
  const name = /no export named `(\w+)`/.exec(text)?.[1];
  return name && program.package
    ? [
        {
          title: `\`${name}\` is not exported`,
          text: 'Make it `pub`, and put `#[wasm_bindgen]` above it.',
        },
      ]
    : [];
}
