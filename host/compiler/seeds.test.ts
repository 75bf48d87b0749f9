import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { findStep } from '../../core/course/find.ts';
import { readCourse } from '../course.ts';
import { requireSandbox } from '../sandbox/index.ts';
import { Catalogue } from './catalogue.ts';
import { Compiler } from './compiler.ts';
import { UNCONFINED } from './job.ts';
import { INCREMENTAL, seedFor } from './seeds.ts';

const course = readCourse();
const step = findStep(course, 'life/tick');
const LINUX = process.platform === 'linux';
const exported = (name) => `#[wasm_bindgen::prelude::wasm_bindgen] pub fn ${name}() {}`;
const glueOf = ({ package: built }) => built.text[built.glue];

/** A compiler whose seed for the step has grown, and the calls that it then makes to rustc. */
async function seeded(confinement, options = {}) {
  const run = vi.spyOn(confinement, 'runAll');
  const compiler = new Compiler(course, confinement);
  const edit = (added, file = 'src/tick.rs', signal = undefined) => {
    const files = {
      ...step.solution,
      [file]: `${step.solution[file]}${added}\n// ${randomUUID()}`,
    };
    return compiler.compile(files, step, { like: step, signal, ...options });
  };
  const prepared = await compiler.prepare(step.solution, step);
  const { folder } = seedFor(prepared, step, new Catalogue(course), confinement);
  await edit('');
  await vi.waitUntil(() => existsSync(folder), 300_000);
  run.mockClear();
  const rustcCalls = () => run.mock.calls;
  return { edit, folder, rustcCalls };
}

test.for(LINUX ? ['sandboxed', 'unconfined'] : ['unconfined'])(
  "%s, an edit starts from the step's seed, is compiled as written, and leaves the seed alone",
  async (kind) => {
    const confinement = kind === 'sandboxed' ? { ...(await requireSandbox()) } : UNCONFINED;
    const { edit, folder, rustcCalls } = await seeded(confinement);
    const contents = () =>
      readdirSync(folder, { recursive: true }).map((path) => [
        path,
        statSync(join(folder, path)).mtimeMs,
      ]);
    const before = contents();

    const [good, bad] = await Promise.all([
      edit(`${exported('added')} fn idle() {}`),
      edit('pub fn bad() -> u8 { "" }'),
    ]);
    expect(rustcCalls()[0][0][0].args).toContain(INCREMENTAL);
    expect(glueOf(good)).toContain('function added(');
    expect(good.diagnostics.map(({ code }) => code)).toEqual(['dead_code']);
    expect(bad.diagnostics[0].code).toBe('E0308');
    expect(contents()).toEqual(before);
  },
);

test('only a lesson in which learners race keeps inlining between modules', async () => {
  const prepared = await new Compiler(course).prepare(step.solution, step);
  const argsFor = (timed) =>
    seedFor(prepared, { ...step, timed }, new Catalogue(course), UNCONFINED).args;
  expect(argsFor(false)).toContain('-Clto=off');
  expect(argsFor(true)).not.toContain('-Clto=off');
  expect(findStep(course, 'connect-four/solver').timed).toBe(true);
});

describe.runIf(LINUX)('a build that was started ahead', () => {
  /** Whether a thread that works in `folder` is blocked, as the kernel shows, opening a pipe. */
  function waitsOnPipe(folder) {
    return readdirSync('/proc').some((pid) => {
      try {
        if (statSync(`/proc/${pid}/cwd`).ino !== statSync(folder).ino) return false;
        return readdirSync(`/proc/${pid}/task`).some((thread) =>
          /wait_for_partner|fifo_open|pipe_wait/.test(
            readFileSync(`/proc/${pid}/task/${thread}/wchan`, 'utf8'),
          ),
        );
      } catch {
        return false;
      }
    });
  }

  async function standingBy() {
    const sandbox = await requireSandbox();
    const { edit, rustcCalls } = await seeded({ ...sandbox }, { alone: true });
    await edit('');
    const before = rustcCalls().length;
    await vi.waitUntil(() => rustcCalls().length > before, 60_000);
    const [, folder, signal] = rustcCalls().at(-1);
    await vi.waitUntil(() => waitsOnPipe(folder), 60_000);
    return { edit, folder, signal, newCalls: () => rustcCalls().length - before - 1 };
  }

  test('compiles the next edit to that file, which the file can also include', async () => {
    const { edit, newCalls } = await standingBy();
    const own = 'const _: () = assert!(include_str!("tick.rs").len() > 100);';
    expect(glueOf(await edit(`${exported('ahead')} ${own}`))).toContain('function ahead(');
    expect(newCalls()).toBe(0);
  });

  test("reports that edit's errors where they are", async () => {
    const { edit, newCalls } = await standingBy();
    const { diagnostics } = await edit('\n\npub fn bad() -> u8 { "é" }');
    const line = step.solution['src/tick.rs'].split('\n').length + 2;
    expect(newCalls()).toBe(0);
    expect(diagnostics[0].code).toBe('E0308');
    expect(diagnostics[0].rendered).toContain(`src/tick.rs:${line}:22`);
  });

  test('is ended by an edit to another file, which is built afresh', async () => {
    const { edit, signal, newCalls } = await standingBy();
    expect(glueOf(await edit(exported('other'), 'src/lib.rs'))).toContain('function other(');
    expect([signal.aborted, newCalls()]).toEqual([true, 1]);
  });

  test('is ended when the edit that took it over is cancelled', async () => {
    const { edit, folder, signal } = await standingBy();
    const cancel = new AbortController();
    const endless = '#[allow(long_running_const_eval)] const _: () = loop {};';
    const compiling = edit(endless, 'src/tick.rs', cancel.signal);
    await vi.waitUntil(
      () => statSync(join(folder, 'src/tick.rs'), { throwIfNoEntry: false })?.isFile(),
      60_000,
    );
    cancel.abort();
    await expect(compiling).rejects.toThrow();
    await vi.waitUntil(() => signal.aborted);
  });
});
