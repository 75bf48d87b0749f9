// The board on the page: a button for each column, with a slot for each row.
export const ROWS = 6;
export const COLS = 7;
export const NAMES = ['Nobody', 'Red', 'Yellow'];

const element = document.querySelector('#board');

export function make(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function disc(player, className = 'disc') {
  const made = make('span', className);
  made.dataset.player = player;
  return made;
}

const times = (length, item) => Array.from({ length }, (_, at) => item(at));

export const columns = times(COLS, (col) => {
  const slots = times(ROWS, () => make('span', 'slot'));
  slots.forEach((slot, row) => slot.style.setProperty('--row', row));
  const button = make('button', '', ...slots);
  button.tabIndex = col === 3 ? 0 : -1;
  button.ariaLabel = `Column ${col + 1}`;
  return button;
});
element.append(...columns);

/** Shows the bytes of `get_board()`. Only new discs are added, so only they fall. */
export function paint(cells, line = [], turn = 0) {
  columns.forEach((button, col) => {
    const stack = times(ROWS, (row) => cells[row * COLS + col]);
    stack.forEach((player, row) => {
      const slot = button.children[row];
      slot.classList.toggle('winning', line.includes(row * COLS + col));
      if (player && slot.dataset.cell === String(player)) return;
      slot.dataset.cell = player;
      slot.replaceChildren(player ? disc(player) : '');
      if (turn && row === stack.lastIndexOf(0))
        slot.append(disc(turn, 'disc ghost'));
    });
    const held = stack.filter(Boolean).map((player) => NAMES[player]);
    const contents = held.length
      ? `from the bottom: ${held.reverse().join(', ')}`
      : 'empty';
    button.ariaLabel = `Column ${col + 1}, ${held.length === ROWS ? 'full, ' : ''}${contents}`;
  });
}

/** The board is one stop for the Tab key, and the arrows move within it. */
function focusColumn(col) {
  columns.forEach((button, at) => (button.tabIndex = at === col ? 0 : -1));
  columns[col].focus();
}

export function onChoose(choose) {
  columns.forEach((button, col) => {
    button.addEventListener('click', () => {
      focusColumn(col);
      choose(col);
    });
    button.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const target = {
        ArrowLeft: (col + COLS - 1) % COLS,
        ArrowRight: (col + 1) % COLS,
        Home: 0,
        End: COLS - 1,
      }[event.key];
      const chosen =
        event.key === 'ArrowDown' ? button : columns[event.key - 1];
      if (target !== undefined) focusColumn(target);
      else if (!chosen) return;
      else if (!event.repeat) chosen.click();
      event.preventDefault();
    });
  });
}
