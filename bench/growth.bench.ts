/** Whether the server grows over a long sitting. The browser tests hold the page to the same. */
import { randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { ASSETS } from '../core/assets.ts';
import { findLesson, lastStep } from '../core/course/find.ts';
import { readCourse } from '../host/course.ts';
import { startServer } from '../host/server/child.ts';
import { figure, target } from './measure.ts';

export const slow = true;

export default async function (): Promise<void> {
  const lesson = findLesson(readCourse(), 'greet');
  const { steps } = lesson;
  const { url, pid, stop } = await startServer([]);

  /** 200 runs and 50 step changes. */
  async function sitting(): Promise<{ memory: number; files: number }> {
    for (let run = 0; run < 200; run++) {
      const { id, solution } = steps[Math.floor(run / 4) % steps.length] ?? lastStep(lesson);
      const visited =
        run % 4 === 0 ? [`${id}/`, ASSETS.prebuilt(id, 'starter'), ASSETS.checks(id)] : [];
      for (const path of visited) await (await fetch(url + path)).arrayBuffer();
      const files = { ...solution, 'src/lib.rs': `${solution['src/lib.rs']}// ${randomUUID()}\n` };
      const body = JSON.stringify({ step: id, files, learner: randomUUID() });
      const answer = await (await fetch(`${url}api/compile`, { method: 'POST', body })).text();
      if (!answer.startsWith('{"ok":true')) throw new Error(answer);
    }
    const status = await readFile(`/proc/${pid}/status`, 'utf8');
    return {
      memory: Number(/VmRSS:\s+(\d+)/.exec(status)?.[1]) / 1024,
      files: (await readdir(`/proc/${pid}/fd`)).length,
    };
  }

  try {
    const [first, second] = [await sitting(), await sitting()];
    figure('memory after 200 runs and 50 step changes', first.memory, 'MiB');
    figure('memory after as many again', second.memory, 'MiB');
    target('growth', second.memory / first.memory, '×', { atMost: 1.2 });
    target('more open files', second.files - first.files, '', { atMost: 2 });
  } finally {
    await stop();
  }
}
