import { mkdtempSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../system/disk.ts';
import { removeStaleJobs } from './job.ts';
import { sweep } from './sweep.ts';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'sweep-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("past its limit, the target folder keeps the course's sets and the latest used", async () => {
  const folder = scratch();
  const unit = (letter: string) => letter.repeat(16);
  const sets = { course: 'ab', old: 'ac', recent: 'ad' };
  for (const letter of 'abcde') {
    await writeFiles(join(folder, 'target/release'), {
      [`deps/libx-${unit(letter)}.rlib`]: 'x'.repeat(100),
      [`.fingerprint/x-${unit(letter)}/lib-x`]: '',
    });
  }
  for (const [at, [name, letters]] of Object.entries(sets).entries()) {
    await writeFiles(folder, {
      [`sets/${name}.json`]: JSON.stringify({ units: [...letters].map(unit) }),
    });
    utimesSync(join(folder, `sets/${name}.json`), at, at);
  }
  const left = (path: string) => readdirSync(join(folder, path)).sort();

  await sweep(folder, () => new Set(['course']), { bytes: 500, sets: 10 });
  expect(left('target/release/deps')).toHaveLength(5);
  await sweep(folder, () => new Set(['course']), { bytes: 400, sets: 10 });
  expect(left('sets')).toEqual(['course.json', 'recent.json']);
  expect(left('target/release/deps')).toEqual([...'abd'].map((l) => `libx-${unit(l)}.rlib`));
  expect(left('target/release/.fingerprint')).toHaveLength(3);
});

test('job folders that a killed process left are removed, and running ones are not', async () => {
  const folder = scratch();
  await writeFiles(folder, { 'job-left/a.rs': '', 'job-running/a.rs': '' });
  utimesSync(join(folder, 'job-left'), 0, 0);
  await removeStaleJobs(folder);
  expect(readdirSync(folder)).toEqual(['job-running']);
});
