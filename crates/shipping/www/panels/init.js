import { importInBrowser } from '../stand-in/import.js';
import { addCard } from '../ui.js';

export default function (stage) {
  const before = addCard(stage, 'Too early', 'slugify(title)', { wide: true });
  const after = addCard(
    stage,
    'After loading',
    'await load(); slugify(title)',
    { wide: true },
  );
  // Each card has a copy of its own, so that one's loading cannot help the other.
  const [unloaded, loaded] = [
    importInBrowser('js/browser.js'),
    importInBrowser('js/browser.js'),
  ];

  return async (title) => {
    await before.show(async () => (await unloaded).slugify(title));
    await after.show(async () => {
      const { load, slugify } = await loaded;
      await load();
      return slugify(title);
    });
  };
}
