const ARROWS = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const within = (value, size) =>
  Math.min(Math.max(Math.floor(value), 0), size - 1);

/** Lets a mouse, a finger or the keyboard draw on the universe. */
export function addPen(game) {
  const canvas = document.querySelector('canvas');
  const cursor = document.querySelector('#cursor');
  canvas.tabIndex = 0;
  canvas.role = 'application';
  canvas.setAttribute('aria-describedby', 'keys');
  document.querySelector('#keys').hidden = false;

  // With a picture the pen stamps it, and with none it toggles a cell.
  const pen = { picture: '' };
  let row = 22;
  let column = 36;

  /** Says whether that is another cell than before. */
  function aim(toRow, toColumn) {
    const { width, height } = game.universe;
    const [fromRow, fromColumn] = [row, column];
    [row, column] = [within(toRow, height), within(toColumn, width)];
    cursor.style.cssText = `
      top: ${(row / height) * 100}%; height: ${100 / height}%;
      left: ${(column / width) * 100}%; width: ${100 / width}%`;
    return row !== fromRow || column !== fromColumn;
  }

  // The canvas is stretched, so its pixels are not the page's pixels.
  function aimAt({ clientX, clientY }) {
    const box = canvas.getBoundingClientRect();
    return aim(
      ((clientY - box.top) / box.height) * canvas.height,
      ((clientX - box.left) / box.width) * canvas.width,
    );
  }

  function press() {
    game.change((universe) => {
      if (pen.picture) universe.stamp(pen.picture, row, column);
      else universe.toggle(row, column);
    });
  }

  canvas.addEventListener('focus', () => aim(row, column));
  canvas.addEventListener('pointerdown', (event) => {
    aimAt(event);
    press();
  });
  canvas.addEventListener('pointermove', (event) => {
    if (event.buttons === 1 && !pen.picture && aimAt(event)) press();
  });
  canvas.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (arrow) aim(row + arrow[0], column + arrow[1]);
    else if (event.key === 'Enter') press();
    else if (event.key === ' ') game.setPlaying(!game.playing);
    else return;
    event.preventDefault();
  });
  return pen;
}
