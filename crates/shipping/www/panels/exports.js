import { resolveExports } from '../stand-in/exports.js';
import { importInBrowser, importInNode } from '../stand-in/import.js';
import { addCard } from '../ui.js';

const IMPORTERS = [
  ['Node', ['node', 'import'], importInNode],
  ['Vite or webpack', ['browser', 'import'], importInBrowser],
  ['TypeScript', ['types', 'node', 'import']],
];

export default function (stage) {
  const updates = IMPORTERS.map(([name, conditions, importIn]) => {
    const { show } = addCard(
      stage,
      name,
      `Asks for: ${conditions.join(', ')}`,
      { wide: true },
    );
    let imported;
    async function describe(title) {
      const { exports } = await (await fetch('package.json')).json();
      const file = resolveExports(exports, conditions) ?? 'nothing';
      if (!importIn) return `Gets ${file}`;
      const { load, slugify } = await (imported ??= importIn('shipping'));
      await load().catch((error) => Promise.reject(`Gets ${file}\n${error}`));
      return `Gets ${file}\n${slugify(title)}`;
    }
    return (title) => show(() => describe(title));
  });
  return (title) => Promise.all(updates.map((update) => update(title)));
}
