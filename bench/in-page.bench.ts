/** The in-page compiler, in Chromium, against the native server and wasm-pack. */
import { findLesson, findStep } from '../core/course/find.ts';
import type { Step } from '../core/course/types.ts';
import { UserError } from '../core/errors.ts';
import type { Files } from '../core/files.ts';
import type { Package } from '../core/protocol.ts';
import { openWorkspace, type Workspace } from '../host/workspace.ts';
import { compilerInBrowser, type BrowserCompiler } from '../host/verify/in-browser.ts';
import { requirePublished } from '../host/rustc/published.ts';
import { edited, heaviestEdit, lessonEdits, type Site } from './edits.ts';
import { figure, median, target, timed } from './measure.ts';
import { raceEdits } from './race-edits.ts';
import { npmStart } from './server.ts';

export const slow = true;

async function built(
  compiler: Pick<BrowserCompiler, 'compile'>,
  files: Files,
  step: Step,
): Promise<Package> {
  const { package: made, diagnostics } = await compiler.compile(files, step);
  if (!made) throw new UserError(diagnostics.map(({ rendered }) => rendered).join(''));
  return made;
}

type Times = Record<string, number>;

function compare(label: string, all: Times[], atMost: number): void {
  const of = (way: string): number => median(all.map((times) => times[way] ?? NaN));
  for (const way of ['page', 'server', 'release']) figure(`${label}: ${way}`, of(way), 'ms');
  target(`${label}, against the server`, of('page') / of('server'), '× as long', { atMost });
  target(`${label}, against --release --no-opt`, of('release') / of('page'), '× sooner', {
    atLeast: 2,
  });
}

async function warmEdits({ course, assets }: Workspace, inPage: BrowserCompiler): Promise<void> {
  const { url, stop } = await npmStart();
  try {
    const race = (site: Site): Promise<Times> =>
      raceEdits(site, url, assets, ['release'], {
        page: (files) => built(inPage, files, site.step),
      });
    const steps: Times[] = [];
    for (const site of lessonEdits(course)) steps.push(await race(site));
    compare('The median step', steps, 1.5);
    compare('The heaviest edit', [await race(heaviestEdit(course))], 2.5);
  } finally {
    await stop();
  }
}

/** The source of a function that takes a module's exports, and gives the work to time. */
const PROGRAMS = {
  "Life's last tick": [
    'life/simd',
    `({ Universe }) => {
    const universe = new Universe(1024, 1024);
    universe.randomise(1);
    return () => { for (let n = 0; n < 3000; n++) universe.tick(); };
  }`,
  ],
  'The Connect Four solver': [
    'connect-four/undo',
    `({ Solver }) => () => {
    const solver = new Solver(1000003);
    for (const moves of ['4444441333', '3452364433', '1234567444']) solver.solve(moves);
    solver.free();
  }`,
  ],
} as const;

async function load(made: Package, program: string): Promise<() => void> {
  const source = `${made.text[made.glue ?? '']}\nexport const prepare = ${program}; // ${Math.random()}`;
  const glue = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  glue.initSync({ module: Buffer.from(made.base64[made.wasm] ?? '', 'base64') });
  return glue.prepare(glue);
}

async function programSpeed(
  { course, compiler }: Workspace,
  inPage: BrowserCompiler,
): Promise<void> {
  for (const [name, [id, program]] of Object.entries(PROGRAMS)) {
    const step = findStep(course, id);
    const ours = await load(await built(inPage, step.solution, step), program);
    const theirs = await load(await built(compiler, step.solution, step), program);
    const rounds: number[][] = [];
    for (let round = 0; round < 9; round++) rounds.push([await timed(ours), await timed(theirs)]);
    const [page = NaN, native = NaN] = [0, 1].map((n) =>
      median(rounds.slice(2).map((one) => one[n] ?? NaN)),
    );
    figure(`${name}, built in the page`, page, 'ms');
    figure(`${name}, built natively`, native, 'ms');
    target(name, page / native, '× as long', { atMost: 1.2 });
  }
}

async function longSitting({ course }: Workspace, inPage: BrowserCompiler): Promise<void> {
  const site = heaviestEdit(course);
  const sizes: number[] = [];
  for (let edit = 1; edit <= 200; edit++) {
    await built(inPage, { ...site.step.solution, [site.file]: edited(site) }, site.step);
    sizes.push((await inPage.residentBytes()) / 1e6);
  }
  const [early, late] = [median(sizes.slice(50, 100)), median(sizes.slice(150))];
  figure("The page's whole process, edits 51 to 100", early, 'MB');
  figure('The same, edits 151 to 200', late, 'MB');
  target('The most that it held', Math.max(...sizes), 'MB', { atMost: 550 });
  target('Later against earlier', late / early, '×', { atMost: 1.1 });
}

async function firstCompile({ course }: Workspace, inPage: BrowserCompiler): Promise<void> {
  const [hello] = findLesson(course, 'greet').steps as [Step];
  const ms = await timed(() => built(inPage, hello.solution, hello));
  figure('The first compile of greet, over loopback', ms, 'ms');
  target('Downloaded for it', inPage.downloadedBytes() / 1e6, 'MB', { atMost: 20 });
}

async function heldAfterwards(_: Workspace, inPage: BrowserCompiler): Promise<void> {
  figure("The page's whole process, after all that", (await inPage.residentBytes()) / 1e6, 'MB');
}

/** Each list has a browser of its own. */
const VISITS = [[firstCompile, warmEdits, programSpeed, heldAfterwards], [longSitting]];

export default async function (): Promise<void> {
  const workspace = await openWorkspace();
  const rustc = await requirePublished(workspace.course);
  for (const visit of VISITS) {
    const inPage = await compilerInBrowser(rustc, workspace.assets);
    try {
      for (const measure of visit) await measure(workspace, inPage);
    } finally {
      await inPage.close();
    }
  }
}
