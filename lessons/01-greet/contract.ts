import { check, type CheckContext } from '@rockpool/check';

/** Calls `greet`, and gathers all that it says. */
async function hear(t: CheckContext, name: string): Promise<string[]> {
  const { greet } = await t.module<{ greet(name: string): unknown }>();
  const before = { logs: t.logs.length, dialogs: t.dialogs.length };
  const page = document.documentElement.outerHTML;
  let result: unknown;
  try {
    result = await greet(name);
  } catch (error) {
    // The glue throws this when an argument is missing or is of another type.
    if (!(error instanceof TypeError)) throw error;
    t.cannotTell(`\`greet\` seems to want something other than one string: ${error.message}`);
  }
  const shown = [...t.logs.slice(before.logs), ...t.dialogs.slice(before.dialogs)];
  const said = shown.map(({ text }) => text);
  if (typeof result === 'string') said.push(result);
  if (said.length > 0) return said;

  if (typeof result === 'object' && result !== null) {
    t.cannotTell('`greet` returns an object. Only a string, an alert or a log can be checked.');
  }
  if (document.documentElement.outerHTML !== page) {
    t.cannotTell('`greet` writes into the page. Only a string, an alert or a log can be checked.');
  }
  return t.fail({
    summary: '`greet` gave no text. Note that `println!` prints nowhere in a browser.',
    called: `greet("${name}")`,
    expected: 'a string, an alert or a log that holds the name',
    received: String(result),
  });
}

export default [
  check('greet returns, alerts or logs a text that holds the name', async (t) => {
    for (const name of ['Ada', 'Grace', 'Zoë', `Crab${t.random.int(1000, 9999)}`]) {
      const said = await hear(t, name);
      t.ok(
        said.some((text) => text.toLowerCase().includes(name.toLowerCase())),
        {
          summary: 'The greeting does not hold the name that `greet` was given.',
          called: `greet("${name}")`,
          expected: `a text with "${name}" in it`,
          received: said.map((text) => JSON.stringify(text)).join(', '),
        },
      );
    }
  }),
];
