/** Projects with pages of their own, in the real frame. The crate is a template's, which is prebuilt. */
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { startNpmRegistry } from '../host/testing/npm-registry.ts';
import { expectNoFaults } from './support/axe.ts';
import { crate, openAndRun } from './support/zips.ts';
import { expect, test } from './support/test.ts';

const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="5"/>';

test('a Vite project runs, with its worker, its Sass and its router @static', async ({
  bench,
  page,
}) => {
  const tools: string[] = [];
  page.on('request', (request) => /esbuild|sass/.test(request.url()) && tools.push(request.url()));
  await bench.open('playground');
  await expect(bench.program.locator('output')).toHaveText('That is a palindrome.');
  expect(tools).toEqual([]);

  await openAndRun(bench, {
    ...crate,
    'web/package.json': '{"dependencies":{"app":"file:../pkg"},"devDependencies":{"vite":"6"}}',
    'web/index.html':
      '<h1></h1><p></p><button>Fail</button><script type="module" src="/src/main.ts"></script>',
    'web/src/look.scss': '$sea: rgb(0, 128, 128); h1 { color: $sea }',
    'web/src/judge.ts': `import { is_palindrome } from 'app';
      onmessage = ({ data }: MessageEvent) => postMessage(is_palindrome(data));`,
    'web/src/main.ts': `import { is_palindrome } from 'app';
      import Judge from './judge?worker';
      import './look.scss';
      const before = location.pathname;
      history.pushState(null, '', '/about?a=1');
      document.querySelector('h1')!.append([is_palindrome('anna'), before, window.location.pathname, location.search].join(' '));
      const judge = new Judge();
      judge.postMessage('crab');
      judge.onmessage = ({ data }) => document.querySelector('p')!.append('worker: ' + data);
      document.querySelector('button')!.onclick = () => boom();`,
  });
  await expect(bench.program.locator('h1')).toHaveText('true / /about ?a=1');
  await expect(bench.program.locator('h1')).toHaveCSS('color', 'rgb(0, 128, 128)');
  await expect(bench.program.locator('p')).toHaveText('worker: false');
  await bench.program.getByRole('button').click();
  await expect(bench.console).toContainText('web/src/main.ts:10');
});

test('npm packages and other sites wait for the owner, and no link carries that @served', async ({
  bench,
  page,
  context,
}) => {
  const registry = await startNpmRegistry([
    {
      manifest: { name: 'kelp', version: '1.0.0' },
      files: { 'index.js': 'exports.word = "kelp";' },
    },
  ]);
  const asked: string[] = [];
  const cdn = createServer(({ url = '' }, response) => {
    asked.push(url);
    const [type, body] = {
      '/a.css': ['text/css', 'h1 { color: rgb(1, 2, 3) }'],
      '/a.js': ['text/javascript', 'var plain = "plain"'],
      '/m.js': ['text/javascript', 'export { default } from "mapped"'],
      '/n.js': ['text/javascript', 'export default "module"'],
    }[url] ?? ['text/plain', 'data'];
    response.writeHead(200, { 'Content-Type': type, 'Access-Control-Allow-Origin': '*' }).end(body);
  }).listen(0, '127.0.0.1');
  await once(cdn, 'listening');
  const site = `http://127.0.0.1:${cdn.address().port}`;
  await context.route('**/play/npm.json', (route) =>
    route.fulfill({ json: { registry: registry.url } }),
  );
  const notice = page.locator('[data-notice=outside]');
  try {
    await bench.open('playground');
    await openAndRun(bench, {
      'package.json': '{"dependencies":{"kelp":"1"}}',
      'index.html': `<link rel="stylesheet" href="${site}/a.css"><script src="${site}/a.js"></script>
        <script type="importmap">{"imports":{"mapped":"${site}/n.js"}}</script>
        <h1></h1><script type="module" src="main.js"></script>`,
      'main.js': `import { word } from 'kelp'; import other from '${site}/m.js';
        document.querySelector('h1').append([word, plain, other, await (await fetch('${site}/d')).text()].join(' '));`,
    });
    await expect(notice).toContainText(`needs the npm package kelp, and files from ${site}.`);
    await expectNoFaults(page);
    expect([...asked, ...registry.requests]).toEqual([]);

    await bench.button('Allow for this project').click();
    await expect(bench.program.locator('h1')).toHaveText('kelp plain module data');
    await expect(bench.program.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await bench.reload();
    await expect(bench.program.locator('h1')).toHaveText('kelp plain module data');
    await expect(notice).toHaveCount(0);

    await bench.more('Share as a link…');
    const link = await page.getByRole('dialog').getByRole('textbox').inputValue();
    await page.goto('');
    await page.goto(link);
    asked.length = 0;
    await bench.button('Run it').click();
    await expect(notice).toContainText('Allow this time');
    expect(asked).toEqual([]);

    await bench.button('Back to my project').click();
    await expect(bench.program.locator('h1')).toHaveText('kelp plain module data');
    await bench.more('Stop allowing npm and other sites');
    await expect(notice).toContainText('kelp');
    await expect(page.locator('.stage iframe:visible')).toHaveCount(0);
  } finally {
    registry.close();
    cdn.close().closeAllConnections();
  }
});

/** A hundredth of a second of silence. */
function sound(): Uint8Array {
  const head = 'UklGRnQAAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YVAAAAA=';
  return new Uint8Array([...Buffer.from(head, 'base64'), ...Array(80).fill(128)]);
}

test('the frame does what pages do, and cannot reach the site’s storage @static', async ({
  bench,
  page,
}) => {
  const font = 'node_modules/@fontsource-variable/figtree/files/figtree-latin-wght-normal.woff2';
  await bench.open('playground');
  await openAndRun(bench, {
    'README.md': '',
    'www/img/dot.svg': DOT,
    'www/beep.wav': sound(),
    'www/a.woff2': await readFile(font),
    'www/a.css': '@font-face { font-family: sheet; src: url(/a.woff2) }',
    'www/level.js': 'export const level = 7;',
    'www/worklet.js': `import { level } from './level.js';
      registerProcessor('p', class extends AudioWorkletProcessor { constructor() { super(); this.port.postMessage(level); } process() {} });`,
    'www/index.html': `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">
      <link rel="stylesheet" href="/a.css"><body onload="document.title = 'loaded'"><img id="set" srcset="img/dot.svg 1x"><p id="box"></p>
      <button id="lock">Lock</button><button id="full">Full</button><button id="save">Save</button>
      <a href="beep.wav" download>Sound</a><input id="pick" type="file"><script type="module" src="main.js"></script>`,
    'www/main.js': `const event = (target, type) => new Promise((done) => target.addEventListener(type, done));
      const attempt = async (name, act) => console.log(name, await (async () => act())().catch((error) => error.name));
      await attempt('image', async () => { const image = new Image(); image.src = '/img/dot.svg'; await image.decode(); return image.width; });
      await attempt('srcset', async () => (await set.decode(), set.width));
      await attempt('style', async () => { box.style.backgroundImage = 'url(img/dot.svg)'; await 0; return box.style.backgroundImage.slice(5, 9); });
      await attempt('fonts', async () => [(await new FontFace('own', 'url(a.woff2)').load()).status, (await document.fonts.load('9px sheet')).length].join());
      await attempt('audio', async () => (await event(new Audio('beep.wav'), 'loadedmetadata')).target.duration);
      const audio = new OfflineAudioContext(1, 128, 8000);
      await attempt('decoded', async () => (await audio.decodeAudioData(await (await fetch('beep.wav')).arrayBuffer())).length);
      await attempt('worklet', async () => { await audio.audioWorklet.addModule('worklet.js'); const { port } = new AudioWorkletNode(audio, 'p'); port.start(); return (await event(port, 'message')).data; });
      await attempt('webgl', async () => {
        const gl = document.createElement('canvas').getContext('webgl2');
        const image = Object.assign(new Image(), { src: 'img/dot.svg' });
        await image.decode();
        gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
        return gl.getError();
      });
      await attempt('habits', () => [document.title, 'serviceWorker' in navigator].join());
      await attempt('storage', () => parent.localStorage.length);
      await attempt('peers', () => new RTCPeerConnection());
      lock.onclick = () => attempt('lock', async () => { await lock.requestPointerLock(); const { id } = document.pointerLockElement; document.exitPointerLock(); return id; });
      full.onclick = () => attempt('full', async () => { await full.requestFullscreen(); const { id } = document.fullscreenElement; await document.exitFullscreen(); return id; });
      save.onclick = () => Object.assign(document.createElement('a'), { href: URL.createObjectURL(new Blob(['saved'])), download: 'a.txt' }).click();
      pick.onchange = () => attempt('picked', () => pick.files[0].text());`,
  });
  const logs = bench.console.locator('.log');
  await expect(logs).toHaveText(
    [
      'image 7',
      'srcset 7',
      'style blob',
      'fonts loaded,1',
      'audio 0.01',
      'decoded 80',
      'worklet 7',
      'webgl 0',
      'habits loaded,false',
      'storage SecurityError',
      'peers NotAllowedError',
    ].map((text) => new RegExp(text)),
  );
  await expect(page.locator('[data-notice=outside]')).toContainText('WebRTC');

  for (const [label, name, size] of [
    ['Save', 'a.txt', 5],
    ['Sound', 'beep.wav', 124],
  ]) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      bench.program.getByText(label).click(),
    ]);
    expect([download.suggestedFilename(), (await readFile(await download.path())).length]).toEqual([
      name,
      size,
    ]);
  }
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    bench.program.locator('#pick').click(),
  ]);
  await chooser.setFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('shell') });
  await expect(bench.console).toContainText('picked shell');
  for (const id of ['lock', 'full']) {
    await bench.program.locator(`#${id}`).click();
    await expect(logs.last()).toContainText(new RegExp(`^${id} `));
    await expect(logs.last()).toContainText(`${id} ${id}`, { timeout: 1 });
  }
});

test('IndexedDB and the private file system work for one run, and a router finds its base @static', async ({
  bench,
}) => {
  await bench.open('playground');
  await openAndRun(bench, {
    'index.html': '<script type="module" src="main.js"></script>',
    'data/level.txt': 'level',
    'main.js': `const router = { basename: '/my-game' };
      console.log(location.pathname, await (await fetch(router.basename + '/data//level.txt')).text());
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const opening = indexedDB.open('saves');
      opening.onupgradeneeded = () => opening.result.createObjectStore('games');
      const database = await done(opening);
      const games = () => database.transaction('games', 'readwrite').objectStore('games');
      await done(games().add(new Uint8Array([4, 2]), 'best'));
      console.log(database instanceof IDBDatabase, (await done(games().get('best'))).join(''), (await indexedDB.databases()).length);

      const root = await navigator.storage.getDirectory();
      const file = await root.getFileHandle('a.txt', { create: true });
      const stream = await file.createWritable();
      await stream.write('te');
      await stream.write(new Blob(['xt'], { type: 'text/plain' }));
      await stream.close();
      const classes = [[root, FileSystemDirectoryHandle], [file, FileSystemFileHandle], [stream, FileSystemWritableFileStream], [root, FileSystemFileHandle]];
      console.log(await (await file.getFile()).text(), classes.map(([one, Class]) => one instanceof Class).join());`,
  });
  const lines = [
    /\/my-game\/ level/,
    /only until the program starts again/,
    /true 42 1/,
    /text true,true,true,false/,
  ];
  await expect(bench.console.locator('.log')).toHaveText(lines);
});

test('a crate with no wasm-bindgen runs, also in a worker that is made from a blob @served', async ({
  bench,
}) => {
  await bench.open('playground');
  await openAndRun(bench, {
    'Cargo.toml':
      '[package]\nname = "bare"\nversion = "0.1.0"\nedition = "2021"\n[lib]\ncrate-type = ["cdylib"]',
    'src/lib.rs': `#[link(wasm_import_module = "env")] extern "C" { fn show(n: u32); }
      #[no_mangle] pub extern "C" fn double(n: u32) { unsafe { show(n * 2) } }`,
    'web/index.html': `<script>
      const run = async (url, n) => {
        const { instance } = await WebAssembly.instantiateStreaming(fetch(url), { env: { show: console.log } });
        instance.exports.double(n);
      };
      run('game.wasm', 21).then(() => {
        const url = URL.createObjectURL(new Blob([\`onmessage = ({ data }) => (\${run})(data, 50)\`]));
        new Worker(url).postMessage(new URL('game.wasm', document.baseURI).href);
        URL.revokeObjectURL(url);
      });
    </script>`,
  });
  await expect(bench.console.locator('.log')).toHaveText([/42/, /100/]);
});
