/** Runs rust-analyzer away from the page's thread. Each message gets one reply. */
import { startEngine, type Engine } from '../../core/analyzer/engine.ts';
import type { Target } from '../../core/analyzer/project.ts';
import type { AnalyzerFiles, Requests } from '../../core/analyzer/protocol.ts';
import { messageOf } from '../../core/errors.ts';
import type { Files } from '../../core/files.ts';

export interface Snapshot {
  files: Files;
  target: Target;
}

export type Message =
  | { load: AnalyzerFiles }
  /** `snapshot` is sent when it has changed. */
  | { name: keyof Requests; argument: Requests[keyof Requests][0]; snapshot?: Snapshot };

export type Reply = { value: unknown } | { error: string };

let engine: Engine;
let isOpen = false;

async function download(url: string): Promise<ArrayBuffer> {
  // The name changes with the content, so any stored copy will do, whatever the host's headers say.
  for (const cache of ['force-cache', 'reload'] as const) {
    const { ok, body } = await fetch(url, { cache });
    const unzipped = ok && body && new Response(body.pipeThrough(new DecompressionStream('gzip')));
    const content = unzipped && (await unzipped.arrayBuffer().catch(() => undefined));
    if (content) return content;
  }
  throw new Error(`${url} is missing or damaged.`);
}

async function answer(message: Message): Promise<unknown> {
  if ('load' in message) {
    const [module, libraries] = await Promise.all([
      download(message.load.engine).then((bytes) => WebAssembly.compile(bytes)),
      download(message.load.libraries),
    ]);
    engine = await startEngine(module, new Uint8Array(libraries));
    return null;
  }
  const { name, argument, snapshot } = message;
  if (snapshot) isOpen = engine.open(snapshot.files, snapshot.target);
  if (name === 'diagnose') return engine.diagnose();
  return isOpen ? engine.ask<keyof Requests>(name, argument) : null;
}

addEventListener('message', async ({ data }: MessageEvent<Message>) => {
  const reply: Reply = await answer(data).then(
    (value) => ({ value }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  postMessage(reply);
});
