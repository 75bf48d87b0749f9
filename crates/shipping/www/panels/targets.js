import * as targets from '../targets.js';
import { addCard, element } from '../ui.js';

const TARGETS = [
  ['web', 'pkg', targets.web, 'An ES module that fetches the wasm.'],
  [
    'no-modules',
    'pkg-no-modules',
    targets.noModules,
    'A classic script, with one global.',
  ],
  [
    'bundler',
    'pkg-bundler',
    targets.bundler,
    'An ES module that imports the wasm.',
  ],
  [
    'nodejs',
    'pkg-nodejs',
    targets.nodejs,
    'CommonJS. Here, a stand-in reads the disk.',
  ],
];

const loaded = {};

export default async function (stage) {
  const updates = [];
  for (const [name, folder, load, note] of TARGETS) {
    const { card, show } = addCard(stage, name, note);
    const glue = await (await fetch(`${folder}/shipping.js`)).text();
    const summary = element('summary', { className: 'muted' }, 'Its glue');
    card.append(
      element('details', {}, summary, element('pre', { tabIndex: 0 }, glue)),
    );
    updates.push((title) =>
      show(async () => (await (loaded[name] ??= load())).slugify(title)),
    );
  }
  return (title) => Promise.all(updates.map((update) => update(title)));
}
