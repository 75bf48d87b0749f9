import { headersFor } from '../../examples/server/headers.js';
import { addCard } from '../ui.js';

const WASM = '/assets/shipping_bg-C4fa9bE1.wasm';

const headersOf = (path) => new Headers(headersFor(path, ['gzip', 'br']));
const list = (path) =>
  [...headersOf(path)].map((pair) => pair.join(': ')).join('\n');
const gzip = (blob) =>
  new Response(blob.stream().pipeThrough(new CompressionStream('gzip')));

export default async function (stage) {
  const card = (heading, note) => addCard(stage, heading, note, { wide: true });
  const wasm = await (await fetch('pkg/shipping_bg.wasm')).blob();

  await card(
    'Compiling as it arrives',
    'compileStreaming, with your headers',
  ).show(async () => {
    await WebAssembly.compileStreaming(
      new Response(wasm, { headers: headersOf(WASM) }),
    );
    return 'Works';
  });
  await card('The module', WASM).show(async () => {
    const sent =
      headersOf(WASM).get('Content-Encoding') === 'gzip'
        ? await gzip(wasm).blob()
        : wasm;
    const [some, all] = [sent, wasm].map(({ size }) =>
      size.toLocaleString('en'),
    );
    return `${list(WASM)}\n\n${some} bytes sent, for ${all}`;
  });
  await card('The page', '/index.html').show(() => list('/index.html'));
}
