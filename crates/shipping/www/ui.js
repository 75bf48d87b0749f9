// The page's furniture. Each module in panels/ fills the stage, and says how to show a title.

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Adds a card. Its `show` runs a function, and shows what that returns or throws. */
export function addCard(stage, heading, note, { wide = false } = {}) {
  const output = element('output');
  const card = element(
    'section',
    { className: wide ? 'card wide' : 'card' },
    element('h2', {}, heading),
    element('p', { className: 'muted' }, note),
    output,
  );
  stage.append(card);
  async function show(produce) {
    try {
      Object.assign(output, { value: await produce(), className: '' });
    } catch (error) {
      Object.assign(output, { value: String(error), className: 'error' });
    }
  }
  return { card, show };
}

export async function showPanels(labels) {
  const title = document.querySelector('#title');
  const menu = document.querySelector('#panel');
  menu.append(
    ...Object.entries(labels).map(([name, label]) => new Option(label, name)),
  );
  menu.parentElement.hidden = menu.length < 2;

  menu.onchange = async () => {
    const stage = element('div');
    document.querySelector('#stage').replaceChildren(stage);
    const panel = await import(`./panels/${menu.value}.js`);
    const update = await panel.default(stage);
    title.oninput = () => update?.(title.value);
    await title.oninput();
  };
  await menu.onchange();
}
