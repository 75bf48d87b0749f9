import { importInBrowser, importInNode } from '../stand-in/import.js';
import { addCard } from '../ui.js';

export default async function (stage) {
  const field = document.querySelector('#title');
  const page = addCard(stage, 'The page', 'Drawn by the server', {
    wide: true,
  });
  const browser = addCard(stage, 'The browser', 'Runs start() in client.js', {
    wide: true,
  });

  await page.show(async () =>
    (await importInNode('www/rendered/view.js')).view(field.value),
  );
  await browser.show(async () => {
    const { start } = await importInBrowser('www/rendered/client.js');
    await start(field, page.card.querySelector('output'));
    return 'Hydrated. Type a new title.';
  });
}
