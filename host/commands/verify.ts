/** Proves the course: solutions pass, and starters and wrong answers fail where they should. */
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { findTarget } from '../../core/course/find.ts';
import { Checker } from '../browser/checker.ts';
import { verifyContract, verifyStep } from '../checking/verify.ts';
import { openWorkspace } from '../workspace.ts';

export async function verify(
  target: string | undefined,
  options: { verbose?: boolean },
): Promise<number> {
  const { course, compiler, assets } = await openWorkspace();
  const chosen = target === undefined ? undefined : findTarget(course, target);
  const lessons = chosen ? [chosen.lesson] : course;
  const steps = chosen?.step ? [chosen.step] : lessons.flatMap((lesson) => lesson.steps);
  const contracts = chosen?.step ? [] : lessons.filter((lesson) => lesson.hasContract);
  const tools = {
    compiler,
    checker: new Checker(assets),
    note: options.verbose ? console.log : undefined,
  };
  const proofs = [
    ...steps.map((step) => ({ name: step.id, prove: () => verifyStep(step, tools) })),
    ...contracts.map((lesson) => ({
      name: `${lesson.id} (contract)`,
      prove: () => verifyContract(lesson, tools),
    })),
  ];

  let failures = 0;
  try {
    await pLimit(Math.min(availableParallelism(), 4)).map(proofs, async ({ name, prove }) => {
      const problems = await prove();
      if (problems.length > 0) failures++;
      const details = problems.map((problem) => problem.trimEnd().replace(/^/gm, '    '));
      console.log([`${problems.length > 0 ? '✗' : '✓'} ${name}`, ...details].join('\n'));
    });
  } finally {
    await tools.checker.close();
  }
  console.log(`${proofs.length - failures} passed, ${failures} failed`);
  return failures > 0 ? 1 : 0;
}
