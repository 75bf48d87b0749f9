import { chart } from './vendor/race.js';

async function gzippedSize(blob) {
  const stream = blob.stream().pipeThrough(new CompressionStream('gzip'));
  return (await new Response(stream).blob()).size;
}

/** Weighs this very build, and charts it beside a size to get under. */
export async function weigh(goal) {
  const wasm = await (await fetch('pkg/life_bg.wasm')).blob();
  const glue = await (await fetch('pkg/life.js')).blob();
  const gzipped = await gzippedSize(wasm);
  const glueSize = (await gzippedSize(glue)).toLocaleString('en-GB');
  const over = (gzipped - goal.value).toLocaleString('en-GB');
  chart(document.querySelector('#chart'), {
    title: 'life_bg.wasm, as just built',
    unit: 'bytes',
    bars: [
      { name: 'Your module', value: wasm.size },
      { name: 'Your module, gzipped', value: gzipped },
      goal,
    ],
    problem:
      gzipped < goal.value ? undefined : `${over} gzipped bytes to lose.`,
    note: `The JavaScript glue, not minified, gzips to another ${glueSize} bytes.`,
  });
}
