import { importInBrowser, importInNode } from '../stand-in/import.js';
import { addCard, element } from '../ui.js';

export default function (stage) {
  const limit = element('input', {
    id: 'limit',
    type: 'range',
    min: 1,
    max: 40,
    value: 16,
  });
  const shown = element('output');
  stage.append(
    element('label', { className: 'row wide' }, 'Limit', limit, shown),
  );

  const updates = [
    [
      'On the server',
      'js/node.js, in a stand-in for Node',
      importInNode('shipping'),
    ],
    ['In the browser', 'js/browser.js', importInBrowser('shipping')],
  ].map(([name, note, imported]) => {
    const { show } = addCard(stage, name, note);
    return (title) =>
      show(async () => {
        const { load, shortSlug, slugify } = await imported;
        await load();
        return `${slugify(title)}\n\nShort:\n${shortSlug(title, limit.valueAsNumber)}`;
      });
  });

  return function update(title) {
    shown.value = limit.value;
    limit.oninput = () => update(title);
    return Promise.all(updates.map((one) => one(title)));
  };
}
