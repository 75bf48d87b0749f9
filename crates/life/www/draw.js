/** Calls `screen.light(x, y)` for each live cell. */
export function draw(universe, memory, screen) {
  const { width, height } = universe;
  const address = universe.cells();
  const cells = new Uint8Array(memory.buffer, address, width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (cells[row * width + column] === 1) screen.light(column, row);
    }
  }
}
