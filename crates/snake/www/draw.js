export const SIZE = 16;

/** Rust gives the body as x, y, x, y and so on. */
export function cellsOf(body) {
  return Array.from({ length: body.length / 2 }, (_, at) => [
    body[at * 2],
    body[at * 2 + 1],
  ]);
}

function disc(context, x, y, radius, colour) {
  context.fillStyle = colour;
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

/** The shortest way from one cell to another, which may lead over an edge. */
function wayBetween(from, to) {
  return [0, 1].map((axis) => {
    const change = to[axis] - from[axis];
    return Math.abs(change) === SIZE - 1 ? -Math.sign(change) : change;
  });
}

/** Draws part of the link between two cells. One that crosses an edge shows at both sides. */
function link(context, from, to, start, end) {
  const [dx, dy] = wayBetween(from, to);
  if (Math.abs(dx) + Math.abs(dy) > 1) return;
  context.beginPath();
  for (const [x, y] of [from, [to[0] - dx, to[1] - dy]]) {
    context.moveTo(x + dx * start, y + dy * start);
    context.lineTo(x + dx * end, y + dy * end);
  }
  context.stroke();
}

function drawSnake(context, { cells, before, progress, lost }) {
  // The cell that the tail is leaving comes last, so that the snake glides between steps.
  const trail =
    before.length === cells.length ? [...cells, before.at(-1)] : cells;
  context.lineCap = 'round';
  for (let at = trail.length - 1; at > 0; at--) {
    const part = at / trail.length;
    context.lineWidth = 0.8 - 0.22 * part;
    context.strokeStyle = `hsl(${105 + 65 * part} ${lost ? 8 : 62}% ${66 - 16 * part}%)`;
    link(
      context,
      trail[at],
      trail[at - 1],
      at === cells.length ? progress : 0,
      at === 1 ? progress : 1,
    );
  }

  const [dx, dy] = wayBetween(trail[1], trail[0]).map(Math.sign);
  const [x, y] = [
    cells[0][0] - dx * (1 - progress),
    cells[0][1] - dy * (1 - progress),
  ];
  disc(context, x, y, 0.42, `hsl(105 ${lost ? 8 : 62}% 66%)`);
  for (const side of [-0.22, 0.22]) {
    disc(context, x + dy * side, y + dx * side, 0.17, '#fff');
    disc(
      context,
      x + dy * side + dx * 0.06,
      y + dx * side + dy * 0.06,
      0.09,
      '#04161b',
    );
  }
}

/** `progress` runs from 0 to 1 as the snake goes from the cells `before` to its `cells`. */
export function draw(canvas, scene) {
  const context = canvas.getContext('2d');
  const scale = canvas.width / SIZE;
  context.reset();
  // Whole numbers are now the middles of cells.
  context.setTransform(scale, 0, 0, scale, scale / 2, scale / 2);
  context.fillStyle = '#113944';
  for (let y = 0; y < SIZE; y++) {
    for (let x = y % 2; x < SIZE; x += 2)
      context.fillRect(x - 0.5, y - 0.5, 1, 1);
  }
  if (scene.walls) {
    context.strokeStyle = '#d9b382';
    context.lineWidth = 0.24;
    context.strokeRect(-0.5, -0.5, SIZE, SIZE);
  }
  drawSnake(context, scene);
  if (scene.apple) {
    const [x, y] = scene.apple;
    disc(context, x, y + 0.04, 0.38, '#ff6b57');
    disc(context, x - 0.13, y - 0.08, 0.08, '#ffc9bf');
    disc(context, x + 0.13, y - 0.34, 0.12, '#8be08a');
  }
}
