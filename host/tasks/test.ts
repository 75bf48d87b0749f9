/** `npm test`: runs the chosen stages, keeps the output of each, and ends with their times. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { messageOf } from '../../core/errors.ts';
import { ROOT } from '../paths.ts';
import { exitOnSignals, lowerPriority } from '../system/process.ts';
import { selectStages } from './selection.ts';
import { STAGES } from './stages.ts';

const LOGS = '.build/test-logs';
const REPEATED_LINES = 60;

interface Result {
  name: string;
  passed: boolean;
  seconds: number;
}

const logOf = (name: string): string => join(ROOT, LOGS, `${name}.log`);
const secondsSince = (start: number): number => Math.round((Date.now() - start) / 1000);

/** A stage that runs beside others is printed once it has ended, so that lines do not mix. */
async function runStage(name: string, args: string[], live: boolean): Promise<Result> {
  const started = Date.now();
  if (live) console.log(`\n=== ${name}`);
  writeFileSync(logOf(name), '');
  const isBackground = STAGES[name]?.background && !live;
  const child = spawn(process.execPath, ['host/bin/task.js', 'stage', name, ...args], {
    cwd: ROOT,
    env: { ...process.env, ROCKPOOL_QUICK_COMPRESSION: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: isBackground && process.platform !== 'win32',
  });
  if (isBackground) lowerPriority(child);
  const stop = (): void => void child.kill();
  process.on('exit', stop);
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => {
      appendFileSync(logOf(name), chunk);
      if (live) process.stdout.write(chunk);
    });
  }
  const [status] = await once(child, 'close');
  process.off('exit', stop);
  if (!live) console.log(`\n=== ${name}\n${readFileSync(logOf(name), 'utf8').trimEnd()}`);
  return { name, passed: status === 0, seconds: secondsSince(started) };
}

async function runStages(names: string[], args: string[]): Promise<Result[]> {
  const results: Promise<Result>[] = [];
  const oneAtATime = pLimit(1);
  while (results.length < names.length) {
    const waiting = names.slice(results.length);
    const [next = ''] = waiting;
    if (STAGES[next]?.background && names.length > 1) {
      results.push(oneAtATime(() => runStage(next, args, false)));
      continue;
    }
    const needed = await results[names.indexOf(STAGES[next]?.after ?? '')];
    if (needed && !needed.passed) break;
    const end = waiting.findIndex((name) => !STAGES[name]?.parallel);
    const batch = end < 0 ? waiting : waiting.slice(0, Math.max(end, 1));
    const run = (name: string): Promise<Result> => runStage(name, args, batch.length === 1);
    const ended = await pLimit(availableParallelism()).map(batch, run);
    results.push(...ended.map((result) => Promise.resolve(result)));
    if (ended.some(({ name, passed }) => !passed && STAGES[name]?.essential)) break;
  }
  return Promise.all(results);
}

async function main(): Promise<number> {
  const { names, args } = selectStages(process.argv.slice(2), STAGES);
  mkdirSync(join(ROOT, LOGS), { recursive: true });
  const started = Date.now();
  const results = await runStages(names, args);

  const failed = results.filter(({ passed }) => !passed);
  for (const { name } of names.length > 1 ? failed : []) {
    const end = readFileSync(logOf(name), 'utf8').trimEnd().split('\n').slice(-REPEATED_LINES);
    console.log(`\n=== ${name} failed. The end of its output:\n${end.join('\n')}`);
  }
  console.log('');
  for (const { name, passed, seconds } of results) {
    const help = passed ? '' : `  see ${LOGS}/${name}.log, or run: npm test ${name}`;
    console.log(`${passed ? '✓' : '✗'} ${name} (${seconds} s)${help}`);
  }
  for (const name of names.slice(results.length)) console.log(`- ${name} was not run`);
  console.log(`${failed.length > 0 ? 'Failed' : 'Passed'} in ${secondsSince(started)} s`);
  return failed.length > 0 ? 1 : 0;
}

exitOnSignals();
process.exitCode = await main().catch((error: unknown) => (console.error(messageOf(error)), 2));
