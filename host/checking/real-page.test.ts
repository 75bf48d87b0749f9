/** Runs the same pages in the frame and on a plain web server, and compares what they log. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, describe, expect, test } from 'vitest';
import { PAGE_RUNS } from '../../core/check/index.ts';
import { launchBrowser } from '../browser/launch.ts';
import { checkerWith } from '../testing/projects.ts';

const { checker } = await checkerWith({
  logs: `export default [{ name: 'logs', async run(t) {
    await t.page();
    await t.until(() => t.logs.some(({ text }) => text === 'end'), 'the end');
    t.fail(JSON.stringify(t.logs));
  } }];`,
  none: 'export default [];',
  lenient: `export default [{ name: '${PAGE_RUNS}', run: (t) => t.tryPage({ allows: /on purpose/, skips: '#b' }) }];`,
});
const TYPES = {
  css: 'text/css',
  html: 'text/html',
  js: 'text/javascript',
  json: 'application/json',
  svg: 'image/svg+xml',
};
let serving = {};
const server = createServer(({ url }, response) => {
  const path = url.slice(1) || 'index.html';
  response.writeHead(path in serving ? 200 : 404, {
    'Content-Type': TYPES[path.split('.').pop()] ?? 'text/plain',
  });
  response.end(serving[path] ?? 'Not found');
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await launchBrowser();
afterAll(() => Promise.all([checker.close(), browser.close(), server.close()]));

const project = (script, html = '', more = {}) => ({
  'index.html': `<!doctype html><script type="module" src="www/main.js"></script><body>${html}`,
  'www/main.js': `const log = console.log;
    const event = (target, type) => new Promise((done) => target.addEventListener(type, done, { once: true }));
    ${script}\nlog('end');`,
  'www/data.json': '{"crabs":3}',
  'www/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="5"/>',
  ...more,
});

async function inFrame(files) {
  const { checks } = await checker.check({
    checks: 'logs',
    only: 'logs',
    program: { files, patience: 10 },
  });
  expect(checks[0].message).toMatch(/^\[/);
  return JSON.parse(checks[0].message);
}

async function onServer(files) {
  serving = files;
  const page = await browser.newPage();
  const logs = [];
  page.on('console', (message) => message.type() === 'log' && logs.push(message.text()));
  const ended = page.waitForEvent('console', (message) => message.text() === 'end');
  // A real download may come before or after this event. In the frame it always comes after.
  const parsed = page.waitForEvent('domcontentloaded');
  await page.route('**/slow.txt', (route) => parsed.then(() => route.continue()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await ended;
  await page.close();
  return logs;
}

test.each([
  [
    'the order of scripts and load events',
    `log(document.readyState);
    document.addEventListener('DOMContentLoaded', () => log('in time'));
    const loaded = event(window, 'load');
    await fetch('www/slow.txt');
    document.addEventListener('DOMContentLoaded', () => log('too late'));
    await loaded;`,
    `<script>console.log(String(document.getElementById('below')), document.readyState)</script>
    <script defer src="www/later.js"></script><p id="below">`,
    { 'www/later.js': `console.log('deferred', below.id)`, 'www/slow.txt': '' },
  ],
  [
    'images, style sheets and requests',
    `const image = new Image();
    image.src = 'www/dot.svg';
    await image.decode();
    log(image.width, image.src.endsWith('/www/dot.svg'));
    box.innerHTML = '<img src="www/dot.svg">';
    await event(box.firstChild, 'load');
    log(getComputedStyle(box).color, getComputedStyle(box).width);
    for (const path of ['www/data.json', 'absent']) {
      const request = new XMLHttpRequest();
      request.open('GET', path);
      request.send();
      await event(request, 'load');
      log(request.status, request.responseText);
    }
    const controller = new AbortController();
    const aborted = fetch('www/data.json', controller);
    controller.abort();
    log(await aborted.catch(({ name }) => name));
    log(await (await fetch(new URL('www/data.json', location.href))).text());`,
    '<link rel="stylesheet" href="www/a.css"><div id="box"></div>',
    {
      'www/a.css': '@import "parts/b.css"; #box { width: 9px }',
      'www/parts/b.css': `#box { color: red; background: url(../dot.svg), url("data:,<a b='url(%23c)'/>") }`,
    },
  ],
  [
    'forms',
    `ask.showModal();
    yes.click();
    log(ask.open, ask.returnValue);
    form.onsubmit = (event) => (event.preventDefault(), log('sent by', event.submitter.id));
    go.onclick = (event) => event.stopPropagation();
    go.click();
    go.onclick = (event) => event.preventDefault();
    go.click();`,
    `<dialog id="ask"><form method="dialog"><button id="yes" value="aye"></button></form></dialog>
    <form id="form"><button id="go"></button></form>`,
  ],
  [
    'history',
    `history.pushState({ n: 1 }, '', '#one');
    history.pushState({ n: 2 }, '', '#two');
    log(location.hash, history.state.n);
    history.back();
    log((await event(window, 'popstate')).state.n, location.hash);`,
  ],
  [
    'JSON imports and classic workers',
    `import data from './data.json' with { type: 'json' };
    log(data.crabs, (await import('./data.json', { with: { type: 'json' } })).default.crabs);
    const worker = new Worker('www/worker.js');
    worker.postMessage(2);
    log((await event(worker, 'message')).data);`,
    '',
    {
      'www/worker.js': `importScripts('twice.js');
        onmessage = async ({ data }) => {
          const { crabs } = await (await fetch(new URL('data.json', self.location))).json();
          postMessage([twice(data), crabs, (await import('./name.js')).name].join());
        };`,
      'www/twice.js': 'const twice = (n) => n * 2;',
      'www/name.js': `export const name = 'Ada';`,
    },
  ],
])('%s are as in a real page', async (_, script, html, more) => {
  const files = project(script, html, more);
  const logs = (await inFrame(files)).filter(({ level }) => level === 'log');
  expect(logs.map(({ text }) => text)).toEqual(await onServer(files));
});

test('the frame shows groups and counts, and says what it cannot do', async () => {
  const logs = await inFrame(
    project(`console.group('tide'); console.count(); console.count(); console.groupEnd(); console.trace('here');
      try { indexedDB.open('pool'); } catch (error) { log(error.message); }
      history.pushState(null, '', '/about');
      await fetch('www/data.json');
      addEventListener('DOMContentLoaded', log);`),
  );
  expect(logs.map(({ text }) => text).join('\n')).toMatch(
    /^tide\n {2}default: 1\n {2}default: 2\nhere\n.*www\/main\.js:3.*\n.*no IndexedDB.*\n.*cannot show \/about.*\n.*will never run/,
  );
});

describe('the page check', () => {
  const run = async (files, checks = 'none') =>
    (await checker.check({ checks, program: { files, patience: 10 } })).checks;
  const { 'www/main.js': main, ...withoutMain } = project('');
  const later = `fetch('www/data.json').then((r) => r.json()).then(() => setTimeout(() => boom(), 900));`;

  test.each([
    ['a missing script', withoutMain, /links www\/main\.js, and the project has no such file/],
    ['a near miss', { ...withoutMain, 'www/Main.js': main }, /There is www\/Main\.js, but/],
    ['a missing style sheet', project('', '<link rel="stylesheet" href="a.css">'), /links a\.css/],
    ['a missing image', project(`new Image().src = 'a.png';`), /links a\.png/],
    [
      'an error after a download and a timer',
      project(later),
      /boom is not defined\n\(at www\/main\.js:3/,
    ],
    ['an error in a click', project('a.onclick = () => boom();', '<button id="a">'), /boom/],
    ['an error in a worker', project(`new Worker('w.js');`, '', { 'w.js': 'boom();' }), /boom/],
  ])('fails on %s', async (_, files, message) => {
    expect(await run(files)).toMatchObject([
      { name: PAGE_RUNS, passed: false, message: expect.stringMatching(message) },
    ]);
  });

  test('passes a page that handles a 404, waits for a person, and shows an error on purpose', async () => {
    const script = `await fetch('absent'); a.onclick = () => { throw new Error('on purpose'); };
      b.onclick = () => boom(); await event(window, 'keydown');`;
    const files = project(script, '<button id="a"></button><button id="b"></button>');
    expect(await run(files, 'lenient')).toMatchObject([{ passed: true }]);
  });
});
