import { greet, RIGHT } from '../support/course.ts';
import { withFirefox } from '../support/firefox.ts';
import { withWebKit } from '../support/webkit.ts';
import { expect, test } from './site.ts';

const NEVER_COMPILED = '#[allow(long_running_const_eval)] pub const X: u8 = loop {};';

for (const [name, withBrowser] of Object.entries({ Firefox: withFirefox, WebKit: withWebKit })) {
  test(`${name} compiles a step for itself`, async ({ site }) => {
    test.skip(name === 'WebKit' && process.platform !== 'linux', "It uses Linux's WebKitGTK.");
    test.slow();
    await withBrowser(async (browser) => {
      const shows = (selector, text) =>
        expect.poll(() => browser.textOf(selector), { timeout: 180_000 }).toContain(text);
      await browser.goto(`${site.url}greet/hello/`);
      await shows('rock-workbench[data-ready] #panel-checks', 'Your task');
      await browser.write(greet('name'));
      await shows('#panel-problems', 'E0308');
      // Only ending the worker that runs rustc can make way for the next edit.
      await browser.write(NEVER_COMPILED);
      await shows('#source', 'loop');
      await shows('.status', 'Compiling in your browser');
      await browser.write(RIGHT);
      await shows('#panel-checks', 'Step passed');
      await shows('.status', 'Compiled in your browser');
    });
  });
}
