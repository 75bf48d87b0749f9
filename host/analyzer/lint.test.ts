import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../paths.ts';
import { addComponent } from '../toolchain/rust.ts';
import { findToolProgram } from '../tools/programs.ts';
import { withBuilder } from './build.ts';
import { buildEngine, buildOutliner, runTool } from './cargo.ts';

const HOUR_MS = 3_600_000;

// `cargo clippy` would check all of rust-analyzer's crates afresh. As a build's wrapper, Clippy
// sees only ours, and shares the dependencies that are built already.
test('analyzer/ is clean under Clippy and rustfmt', { timeout: HOUR_MS }, () =>
  withBuilder(
    () => undefined,
    false,
    async (builder) => {
      if (!findToolProgram('clippy', builder.rust)) await addComponent('clippy');
      if (!findToolProgram('format', builder.rust)) await addComponent('rustfmt');
      let said = '';
      const listening = { ...builder, onStderr: (text) => (said += text) };
      const env = {
        RUSTC_WORKSPACE_WRAPPER: findToolProgram('clippy', builder.rust),
        SYSROOT: builder.rust.sysroot,
      };
      await buildEngine(listening, env);
      await buildOutliner(listening, env);
      expect(said).not.toMatch(/^warning/m);
      await runTool(builder, {
        file: builder.rust.cargo,
        args: ['fmt', '--all', '--check'],
        cwd: join(ROOT, 'analyzer'),
      });
    },
  ),
);
