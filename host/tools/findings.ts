/** What `doctor` says of the editor's tools. */
import { ANALYZER_RUST, canBuildAnalyzer, findAnalyzer } from '../analyzer/build.ts';
import type { Finding } from '../commands/doctor.ts';
import type { Rust } from '../toolchain/rust.ts';
import { findToolProgram, howToInstall } from './programs.ts';

export async function editorFindings(rust: Rust | undefined): Promise<Finding[]> {
  const program = (name: string, tool: 'format' | 'clippy', use: string): Finding => ({
    name,
    found: rust && findToolProgram(tool, rust),
    use,
    mend: howToInstall(tool, rust),
    optional: true,
  });
  return [
    program('rustfmt', 'format', "the editor's Format"),
    program('Clippy', 'clippy', "the editor's Clippy"),
    {
      name: 'rust-analyzer',
      found: (await findAnalyzer()) && 'built for the page',
      use: `errors and completion as you type, built by Rust ${ANALYZER_RUST} or later`,
      mend:
        rust && !canBuildAnalyzer(rust)
          ? 'rustup update stable && rockpool setup'
          : 'rockpool setup',
      optional: true,
    },
  ];
}
