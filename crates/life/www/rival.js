/** Life in JavaScript as one would tune it: a byte per cell and two buffers. */
export class Rival {
  constructor(cells, width, height) {
    this.cells = cells.slice();
    this.spare = cells.slice();
    this.width = width;
    this.height = height;
  }

  tick() {
    const { cells, spare, width, height } = this;
    for (let row = 0; row < height; row++) {
      const here = row * width;
      const above = ((row + height - 1) % height) * width;
      const below = ((row + 1) % height) * width;
      const sum = (at) =>
        cells[above + at] + cells[here + at] + cells[below + at];
      let left = sum(width - 1);
      let middle = sum(0);
      for (let column = 0; column < width; column++) {
        const right = sum(column + 1 === width ? 0 : column + 1);
        const cell = cells[here + column];
        // Only 3, or 2 with a live cell, gives 3.
        spare[here + column] = +(((left + middle + right - cell) | cell) === 3);
        left = middle;
        middle = right;
      }
    }
    this.cells = spare;
    this.spare = cells;
  }
}
