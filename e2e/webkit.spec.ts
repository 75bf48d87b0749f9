/** The main path in Safari's engine, which words its errors differently from Chromium. */
import { greet, pageRunning, RIGHT, RUST } from './support/course.ts';
import { expect, test } from './support/test.ts';
import { withWebKit } from './support/webkit.ts';

test.skip(process.platform !== 'linux', "They use Linux's WebKitGTK.");

test('WebKit explains a panic, survives an endless loop, and solves a step @served', async ({
  site,
}) => {
  test.slow();
  await withWebKit(async ({ goto, textOf, write }) => {
    const shows = (selector, text) => expect.poll(() => textOf(selector)).toContain(text);

    await goto(`${site.url}greet/hello/`);
    await shows('rock-workbench[data-ready] #panel-checks', 'Your task');

    await write(greet('panic!("no {name}")'));
    await shows('rock-workbench', `${RUST}:5`);
    await write(greet('loop { std::hint::black_box(name); }'));
    await shows('.cover', 'Look for a loop that never ends');
    await write(RIGHT);
    await shows('#panel-checks', 'Step passed');

    await goto(`${site.url}greet/hello/`);
    await shows('#source', 'concat');
  });
});

test('WebKit does not freeze when a program is replaced at a top-level await @served', async ({
  site,
}) => {
  await withWebKit(async ({ goto, textOf, write }) => {
    const shows = (selector, text) => expect.poll(() => textOf(selector)).toContain(text);
    // This wakes the module just as its frame goes, as a download or a compile may by chance.
    const untilRemoved = `await new Promise((wake) => addEventListener('pagehide', wake));`;
    await goto(`${site.url}greet/hello/`);
    await shows('rock-workbench[data-ready] #panel-checks', 'Your task');

    await write(`console.log('main', 'waits'); ${untilRemoved}`, 'www/main.js');
    await shows('.console-lines', 'main waits');
    await write('export const word = await new Promise((r) => setTimeout(r, 0, "late"));');
    const importer = `import { word } from './www/main.js'; console.log('page got', word);`;
    await write(pageRunning(importer + untilRemoved), 'index.html');
    await shows('.console-lines', 'page got late');
    // Only a module is rewritten, so this mistake fails as it does on a real page.
    await write('<script src="www/main.js"></script>');
    await shows('.console-lines', 'SyntaxError');
    await write(pageRunning(`await 0; throw new Error('still ' + 'alive');`));
    await shows('rock-workbench', 'still alive');
  });
});
