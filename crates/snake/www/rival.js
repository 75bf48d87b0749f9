// The same game in JavaScript, written for speed: typed arrays, and nothing allocated in a step.
const [UP, RIGHT, DOWN, LEFT] = [0, 1, 2, 3];
const DX = Int8Array.of(0, 1, 0, -1);
const DY = Int8Array.of(-1, 0, 1, 0);

export class Rival {
  wrap = false;

  constructor(width, height, seed) {
    this.width = width;
    this.height = height;
    this.state = seed | 0;
    this.covered = new Uint8Array(width * height);
    // The body is a ring of cell numbers, from `tail` to `head`.
    this.ring = new Int32Array(width * height);
    this.waiting = new Uint8Array(2);
    this.restart();
  }

  restart() {
    this.x = 2;
    this.y = (this.height >> 2) * 2;
    this.covered.fill(0);
    for (let x = 0; x < 3; x++) {
      this.ring[x] = this.y * this.width + x;
      this.covered[this.ring[x]] = 1;
    }
    this.tail = 0;
    this.head = 2;
    this.length = 3;
    this.heading = RIGHT;
    this.turns = 0;
    this.playing = true;
    this.placeApple();
  }

  placeApple() {
    const { covered } = this;
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    let skip =
      Math.floor(
        ((this.state >>> 0) * (covered.length - this.length)) / 2 ** 32,
      ) | 0;
    for (let cell = 0; cell < covered.length; cell++) {
      if (covered[cell] === 0 && skip-- === 0) {
        this.apple = cell;
        return;
      }
    }
    this.playing = false;
  }

  turn(direction) {
    const last = this.turns > 0 ? this.waiting[this.turns - 1] : this.heading;
    if ((direction ^ last) & 1 && this.turns < 2)
      this.waiting[this.turns++] = direction;
  }

  step() {
    if (!this.playing) return;
    const { width, height, ring, covered, waiting } = this;
    if (this.turns > 0) {
      this.heading = waiting[0];
      waiting[0] = waiting[1];
      this.turns--;
    }
    let x = this.x + DX[this.heading];
    let y = this.y + DY[this.heading];
    if (this.wrap) {
      x = (x + width) % width;
      y = (y + height) % height;
    }
    const cell = y * width + x;
    const outside = x < 0 || x >= width || y < 0 || y >= height;
    if (outside || (covered[cell] === 1 && cell !== ring[this.tail])) {
      this.playing = false;
      return;
    }

    if (cell === this.apple) this.length++;
    else {
      covered[ring[this.tail]] = 0;
      if (++this.tail === ring.length) this.tail = 0;
    }
    if (++this.head === ring.length) this.head = 0;
    ring[this.head] = cell;
    covered[cell] = 1;
    this.x = x;
    this.y = y;
    if (cell === this.apple) this.placeApple();
  }

  tour() {
    const { x, y } = this;
    if (x === 0 && y > 0) return UP;
    if ((y & 1) === 0) return x < this.width - 1 ? RIGHT : DOWN;
    return x > 1 || y === this.height - 1 ? LEFT : DOWN;
  }

  run(steps) {
    for (let step = 0; step < steps; step++) {
      if (!this.playing) this.restart();
      this.turn(this.tour());
      this.step();
    }
  }

  body() {
    const { ring, width } = this;
    const cells = Array.from({ length: this.length }, (_, behind) =>
      ring.at(this.head - behind),
    );
    return Int32Array.from(
      cells.flatMap((cell) => [cell % width, Math.floor(cell / width)]),
    );
  }
}
