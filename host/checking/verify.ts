/** What `rockpool verify` asks of a step. Each function returns the problems that it found. */
import { ASSETS } from '../../core/assets.ts';
import { PAGE_CODE } from '../../core/check/job.ts';
import type { CheckReport } from '../../core/check/report.ts';
import { lastStep } from '../../core/course/find.ts';
import { COMPILE } from '../../core/course/schema.ts';
import type { Lesson, Step } from '../../core/course/types.ts';
import { MANIFEST, type Files } from '../../core/files.ts';
import type { CompileResponse } from '../../core/protocol.ts';
import type { Checker } from '../browser/checker.ts';
import type { Compiler } from '../compiler/compiler.ts';

export interface Tools {
  compiler: Compiler;
  checker: Checker;
  /** Is given each intended failure as a learner would read it. */
  note?: (text: string) => void;
}

const NO_CRATE: CompileResponse = { ok: true, diagnostics: [], hints: [] };

const rendered = ({ diagnostics }: CompileResponse): string =>
  diagnostics.map((diagnostic) => diagnostic.rendered).join('');

const failures = ({ checks }: CheckReport): string[] =>
  checks.filter(({ passed }) => !passed).map(({ name, message }) => `"${name}":\n${message}`);

async function attempt(
  step: Step,
  files: Files,
  { compiler, checker }: Tools,
  job: { checks: string; only?: string },
): Promise<{ build: CompileResponse; report?: CheckReport }> {
  const build = MANIFEST in files ? await compiler.compile(files, step) : NO_CRATE;
  if (!build.ok) return { build };
  const program = { files, package: build.package, patience: step.patience };
  return { build, report: await checker.check({ ...job, program }) };
}

async function mustPass(step: Step, checks: string, tools: Tools): Promise<string[]> {
  const { build, report } = await attempt(step, step.solution, tools, { checks });
  if (!report) return [`The solution does not compile:\n${rendered(build)}`];
  return [
    ...(build.diagnostics.length > 0 ? [`The solution has warnings:\n${rendered(build)}`] : []),
    ...failures(report).map((failure) => `The solution fails ${failure}`),
  ];
}

async function mustFail(
  step: Step,
  what: string,
  files: Files,
  name: string,
  tools: Tools,
): Promise<string[]> {
  const { build, report } = await attempt(step, files, tools, {
    checks: ASSETS.checks(step.id),
    only: name,
  });
  const [result] = report?.checks ?? [];
  const error = report ? result?.name === PAGE_CODE && result.message : rendered(build);
  if (name === COMPILE && !error) return [`${what} compiles, but is meant not to.`];
  if (name !== COMPILE) {
    if (error) return [`${what} should fail "${name}", but does not compile:\n${error}`];
    if (!result) return [`${what} should fail "${name}", but checks.ts has no check of that name.`];
    if (result.name !== name) return [`${what} could not be checked:\n${result.message}`];
    if (result.passed) return [`${what} passes "${name}", which is meant to reject it.`];
  }
  tools.note?.(`--- ${step.id}: ${what}\n${error || result?.message}`);
  return [];
}

export async function verifyStep(step: Step, tools: Tools): Promise<string[]> {
  const problems = [
    ...(await mustPass(step, ASSETS.checks(step.id), tools)),
    ...(await mustFail(step, 'The starter', step.starter, step.about, tools)),
  ];
  for (const { name, files, fails } of step.wrong) {
    problems.push(...(await mustFail(step, `The wrong answer "${name}"`, files, fails, tools)));
  }
  return problems.length > 0 ? [`in ${step.folder}`, ...problems] : [];
}

export function verifyContract(lesson: Lesson, tools: Tools): Promise<string[]> {
  return mustPass(lastStep(lesson), ASSETS.contract(lesson.id), tools);
}
