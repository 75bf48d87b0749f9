/** `npm run bench [name…]` runs the `*.bench.ts` files here, one after another. */
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { UserError } from '../core/errors.ts';
import { exitOnSignals } from '../host/system/process.ts';

interface Benchmark {
  default(): Promise<void>;
  /** Takes many minutes, so it runs only when it is named. */
  slow?: boolean;
}

const all = readdirSync(new URL('.', import.meta.url)).flatMap(
  (file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [],
);
const named = process.argv.slice(2);
const unknown = named.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". The benchmarks are: ${all.join(', ')}.`);
  process.exit(2);
}

exitOnSignals();
const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory}, Node ${process.versions.node}`);
for (const name of named.length > 0 ? named : all) {
  const benchmark = (await import(`./${name}.bench.ts`)) as Benchmark;
  console.log(`\n${name}`);
  if (benchmark.slow && named.length === 0) {
    console.log(`  slow: run it with \`npm run bench ${name}\``);
    continue;
  }
  try {
    await benchmark.default();
  } catch (error) {
    console.error(error instanceof UserError ? error.message : error);
    process.exitCode = 1;
  }
}
