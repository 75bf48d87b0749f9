const LIT = 255;

/** What each level of heat has cooled to by the next picture. */
const COOLED = new Uint8ClampedArray(LIT + 1).map(
  (_, level) => Math.min(level, 150) - 22,
);

/** A colour of the page's theme, as red, green and blue. */
function themeColour(canvas, property) {
  const colour = getComputedStyle(canvas)[property];
  return colour.match(/[\d.]+/g).slice(0, 3);
}

/** A canvas with a pixel for each cell, on which the dead fade away. */
export class Screen {
  /** How many cells were lit in the last picture. */
  population = 0;

  constructor(canvas, width, height) {
    Object.assign(canvas, { width, height });
    canvas.classList.toggle('ruled', width < 100);
    this.canvas = canvas;
    this.width = width;
    this.image = new ImageData(width, height);
    this.heat = new Uint8Array(width * height);
  }

  light(x, y) {
    this.heat[y * this.width + x] = LIT;
  }

  /** Shows the cells that were lit since the last call. */
  show() {
    const { heat, image } = this;
    const palette = this.#palette();
    const pixels = new Uint32Array(image.data.buffer);
    let population = 0;
    for (let index = 0; index < heat.length; index++) {
      const level = heat[index];
      pixels[index] = palette[level];
      population += +(level === LIT);
      heat[index] = COOLED[level];
    }
    this.population = population;
    this.canvas.getContext('2d').putImageData(image, 0, 0);
  }

  /** Wipes the trails. */
  cool() {
    this.heat.fill(0);
  }

  /** The pixel for each level of heat, in the page's theme. */
  #palette() {
    const alive = themeColour(this.canvas, 'color');
    const trail = themeColour(this.canvas, 'caretColor');
    const bytes = new Uint8Array(256 * 4);
    for (let level = 0; level < LIT; level++) {
      bytes.set([...trail, level * 0.6], level * 4);
    }
    bytes.set([...alive, 255], LIT * 4);
    return new Uint32Array(bytes.buffer);
  }
}
