import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findStep } from '../../core/course/find.ts';
import { readCourse } from '../course.ts';
import { requireSandbox } from '../sandbox/index.ts';
import { Compiler } from './compiler.ts';
import { INCREMENTAL, seedFolder } from './seeds.ts';

test.runIf(process.platform === 'linux')(
  "an edit starts from the step's seed, is compiled as written, and leaves the seed alone",
  async () => {
    const course = readCourse();
    const step = findStep(course, 'life/tick');
    const sandbox = await requireSandbox();
    const run = vi.fn(sandbox.run);
    const compiler = new Compiler(course, { ...sandbox, run });
    const edit = (added: string) => {
      const source = `${step.solution['src/lib.rs']}${added}\n// ${randomUUID()}`;
      return compiler.compile({ ...step.solution, 'src/lib.rs': source }, step, {
        like: step.solution,
      });
    };
    const seed = seedFolder(await compiler.prepare(step.solution, step));
    await edit('');
    await vi.waitUntil(() => existsSync(seed), 300_000);
    const contents = () =>
      readdirSync(seed, { recursive: true }).map((path) => [
        path,
        statSync(join(seed, path)).mtimeMs,
      ]);
    const before = contents();

    run.mockClear();
    const good = await edit(
      '#[wasm_bindgen::prelude::wasm_bindgen] pub fn added() {} fn idle() {}',
    );
    expect(run.mock.calls[0][0].args).toContain(INCREMENTAL);
    expect(good.package.text[good.package.glue]).toContain('function added(');
    expect(good.diagnostics.map(({ code }) => code)).toEqual(['dead_code']);
    expect((await edit('pub fn bad() -> u8 { "" }')).diagnostics[0].code).toBe('E0308');
    expect(contents()).toEqual(before);
  },
);
