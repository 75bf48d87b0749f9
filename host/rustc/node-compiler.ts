/** The in-page compiler under Node, for a machine with no Rust or no sandbox. */
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { brotliDecompress } from 'node:zlib';
import pLimit from 'p-limit';
import { ASSETS } from '../../core/assets.ts';
import type { Compiler } from '../../core/compiler/compiler.ts';
import type { Assets } from '../assets/assets.ts';
import type { BuiltRustc } from './build/index.ts';
import { WasmCompiler } from '../../core/compiler/wasm/compiler.ts';
import type { DependencySettings } from '../../core/compiler/wasm/dependencies.ts';
import type { JobResult } from '../../core/compiler/wasm/job.ts';
import { Parts } from '../../core/compiler/wasm/parts.ts';
import type { RunnerWorker } from '../../core/compiler/wasm/runner.ts';
import { unpackWith } from '../../core/compiler/wasm/unpack.ts';
import { hostRegistry } from '../toolchain/registry/registry.ts';
import { libraryStore } from './library-store.ts';
import { folderOfChunk } from './chunks.ts';

/** Gives the runner's script the two globals that it has in a browser. */
const AS_IN_A_BROWSER = `{
  const { parentPort } = require('node:worker_threads');
  globalThis.postMessage = (message) => parentPort.postMessage(message);
  parentPort.on('message', (data) => globalThis.onmessage({ data }));
}`;

/** Each holds about 400 MB while it is in use. */
const MOST_WORKERS = 4;

export function spawner(script: string): () => RunnerWorker {
  return () => {
    const worker = new Worker(`${AS_IN_A_BROWSER}\n${script}`, { eval: true, execArgv: [] });
    return {
      async ask(message) {
        // An idle worker must not keep the command from ending.
        worker.ref();
        worker.postMessage(message);
        const [result] = (await once(worker, 'message')) as [JobResult];
        worker.unref();
        return result;
      },
      terminate: () => void worker.terminate(),
    };
  };
}

export const partsOnDisk = ({ index }: BuiltRustc): Parts =>
  new Parts({
    index,
    download: ({ file }) => readFile(join(folderOfChunk(file), file)),
    unpack: unpackWith(promisify(brotliDecompress)),
  });

/** Its tools see only the crate's files, so it is as safe with a stranger's code as the sandbox. */
export async function nodeCompiler(
  built: BuiltRustc,
  assets: Pick<Assets, 'load'>,
  more: Partial<DependencySettings> = {},
): Promise<Compiler> {
  const spawn = spawner(await assets.load(ASSETS.rustcRunner));
  const parts = partsOnDisk(built);
  const runners = Math.min(availableParallelism(), MOST_WORKERS);
  const settings = { runners, store: libraryStore(), registry: hostRegistry, ...more };
  const limit = pLimit(runners);
  const idle: WasmCompiler[] = [];
  const withOne = <T>(work: (compiler: WasmCompiler) => Promise<T>): Promise<T> =>
    limit(() => {
      const compiler = idle.pop() ?? new WasmCompiler(parts, spawn, settings);
      return work(compiler).finally(() => idle.push(compiler));
    });
  return {
    plan: (files, build) => withOne((compiler) => compiler.plan(files, build)),
    compile: (files, build, options) =>
      withOne((compiler) => compiler.compile(files, build, options)),
  };
}
