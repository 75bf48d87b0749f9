import { expect, test } from 'vitest';
import { findLesson, lastStep } from '../../core/course/find.ts';
import { MANIFEST } from '../../core/files.ts';
import { openWorkspace } from '../workspace.ts';
import { Queues } from './queues.ts';

test("a framework's build holds up no other set of dependencies", async () => {
  const queues = new Queues();
  const { signal } = new AbortController();
  const forever = () => new Promise(() => undefined);
  void queues.for('first').scheduleFramework(forever, signal);
  void queues.for('second').scheduleFramework(forever, signal);
  expect(queues.placeOf('second')).toEqual({ place: 1, dependencies: true });
  expect(await queues.for('third').scheduleCargo(async () => 'built', signal)).toBe('built');
});

test.for([
  ['greet', 'ordinary'],
  ['todo', 'framework'],
])('a new set for %s waits in the %s queue', async ([lesson, queue]) => {
  const { course, compiler } = await openWorkspace();
  const step = lastStep(findLesson(course, lesson));
  const profile = '\n[profile.release.package."*"]\nopt-level = 2\n';
  const manifest = step.solution[MANIFEST].replace(/\[profile[^]*/, '') + profile;
  const refuse = (name) => () => Promise.reject(new Error(name));
  const turns = { scheduleCargo: refuse('ordinary'), scheduleFramework: refuse('framework') };
  await expect(
    compiler.prepare({ ...step.solution, [MANIFEST]: manifest }, step, turns),
  ).rejects.toThrow(queue);
});
