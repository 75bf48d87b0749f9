// A file system that lives in this page, and a view of it.
const text = (words) => new TextEncoder().encode(words);

const POEM = 'The tide goes out.\nOne pool keeps\na small piece of the sea.\n';

const folders = new Map([
  [
    'data',
    new Map([
      ['poem.txt', text(POEM)],
      ['shell.bin', Uint8Array.of(0, 255, 192, 222, 10, 128)],
    ]),
  ],
  ['private', new Map([['diary.txt', text('Today I hid from a gull.\n')]])],
]);
const granted = new Set(['data']);

function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function preview(bytes) {
  try {
    return new TextDecoder('utf-8', { fatal: true })
      .decode(bytes)
      .slice(0, 2000);
  } catch {
    const hex = (byte) => byte.toString(16).padStart(2, '0');
    return Array.from(bytes.subarray(0, 200), hex).join(' ');
  }
}

function entries(folder, prefix = '') {
  return [...folder].flatMap(([name, item]) => {
    const path = prefix + name;
    if (item instanceof Map)
      return [make('pre', `${path}/`), ...entries(item, `${path}/`)];
    return make(
      'details',
      make('summary', `${path} · ${item.length} bytes`),
      make('pre', preview(item)),
    );
  });
}

const lists = new Map();
for (const [name, folder] of folders) {
  const box = Object.assign(make('input'), {
    type: 'checkbox',
    checked: granted.has(name),
    ariaLabel: `${name} is pre-opened`,
    onchange: () => (box.checked ? granted.add(name) : granted.delete(name)),
  });
  lists.set(name, make('div', ...entries(folder)));
  const card = make(
    'div',
    make('label', box, ' pre-opened'),
    make('h2', `${name}/`),
    lists.get(name),
  );
  card.className = 'card';
  document.querySelector('#files').append(card);
}

export const disk = {
  /** The folders that the next program will be given. */
  opened: () => new Map([...folders].filter(([name]) => granted.has(name))),

  save(changed) {
    for (const [name, folder] of changed) {
      folders.set(name, folder);
      lists.get(name).replaceChildren(...entries(folder));
    }
  },
};
