/** Makes a stranger's `Universe`, and records what it shows in each generation. */
import type { CheckContext } from '@rockpool/check';
import type { Place, Size } from './rules.ts';

type Universe = Record<string, unknown>;

interface Subject {
  t: CheckContext;
  make(): Universe;
}

export interface Snapshot {
  /** What `render()` gave. */
  text?: string;
  /** What `cells()` gave, if it was an array. */
  array?: unknown[];
  /** The memory that `cells()` pointed at: four bytes for each cell, or all that there is. */
  memory?: Uint8Array;
}

/** Not square at first, to show up swapped rows and columns. Rows fill whole words of any size. */
const SIZES = [
  [128, 64],
  [64, 64],
  [128, 128],
];

const TOGGLES = ['toggle_cell', 'toggleCell', 'toggle', 'flip_cell'];
const SETTERS = ['set_cell', 'setCell', 'set', 'set_alive'];
const SHUFFLES = ['randomise', 'randomize', 'random', 'reset_random'];

/** A method's result or a getter's value, under the first of these names that exists. */
function ask(universe: Universe, ...names: string[]): unknown {
  const member = universe[names.find((name) => name in universe) ?? ''];
  if (typeof member !== 'function') return member;
  return member.length === 0 ? member.call(universe) : undefined;
}

export async function findSubject(t: CheckContext): Promise<Subject> {
  type Maker = (...sizes: number[]) => Universe;
  const wasm = await t.module<{ Universe?: { new (...sizes: number[]): Universe; new?: Maker } }>();
  const Class = 'Universe' in wasm ? wasm.Universe : undefined;
  if (typeof Class !== 'function') {
    return t.cannotTell(
      'The module exports no `Universe`. Mark the struct `pub` and `#[wasm_bindgen]`.',
    );
  }
  const { tick } = Class.prototype as Universe;
  if (typeof tick !== 'function' || tick.length > 0) {
    t.cannotTell(
      '`Universe` has no `tick()` without arguments. It must be `pub`, in an `impl` marked `#[wasm_bindgen]`.',
    );
  }

  const wanted = (Class.new ?? Class).length;
  let problem = `it takes ${wanted} arguments`;
  for (const size of wanted <= 2 ? SIZES : []) {
    const sizes = size.slice(0, wanted);
    const make = (): Universe => (Class.new ? Class.new(...sizes) : new Class(...sizes));
    try {
      const universe = make();
      // With no constructor in Rust, older glue gives an object that points at nothing.
      if (universe.__wbg_ptr ?? universe.ptr) return { t, make };
      problem = 'neither is exported';
    } catch (error) {
      problem = `it threw ${String(error)}`;
    }
  }
  return t.cannotTell(
    `No universe could be made with \`Universe.new\` or \`new Universe\`, given nothing or a width and a height: ${problem}.`,
  );
}

/** One universe, and all that it has shown. */
export class Trial {
  readonly size: Size | undefined;
  readonly snapshots: Snapshot[];
  /** The cells that were toggled before the first snapshot, and how the board looked before that. */
  toggled?: { places: Place[]; before: Snapshot };
  readonly #t: CheckContext;
  #universe: Universe;

  constructor(t: CheckContext, universe: Universe) {
    this.#t = t;
    this.#universe = universe;
    const width = Number(ask(universe, 'width', 'get_width'));
    const height = Number(ask(universe, 'height', 'get_height'));
    const known = [width, height].every((side) => Number.isInteger(side) && side > 0);
    this.size = known ? { width, height } : undefined;
    this.snapshots = [this.#look()];
  }

  /**
   * Stirs up the board with whatever methods it has, and says whether it had any. The board is read
   * back afterwards, so it does not matter what exactly they did.
   */
  stir(): boolean {
    const universe = this.#universe;
    const method = (
      names: string[],
      ...arities: number[]
    ): ((...args: number[]) => unknown) | undefined =>
      names
        .map((name) => universe[name])
        .filter((member) => typeof member === 'function')
        .find(({ length }) => arities.includes(length))
        ?.bind(universe);
    const [toggle, shuffle] = [method(TOGGLES, 2), method(SHUFFLES, 0, 1)];
    const draw = toggle ?? method(SETTERS, 2, 3);

    // A square in the corner is in range whichever comes first, row or column, and meets both seams.
    const side = Math.min(this.size?.width ?? 8, this.size?.height ?? 8, 40);
    const places = Array.from({ length: side * side }, (_, at) => ({
      row: Math.floor(at / side),
      column: at % side,
    })).filter(() => this.#t.random.next() < 0.4);
    if (draw) for (const { row, column } of places) draw(row, column, 1);
    else if (shuffle) shuffle(0.4);
    else return false;

    const before = this.snapshots.pop();
    if (toggle && before) this.toggled = { places, before };
    this.snapshots.push(this.#look());
    return true;
  }

  async runTo(generation: number): Promise<void> {
    let rested = performance.now();
    while (this.snapshots.length <= generation) {
      const result = ask(this.#universe, 'tick');
      if (result instanceof this.#universe.constructor) this.#universe = result as Universe;
      this.snapshots.push(this.#look());
      if (performance.now() - rested < 100) continue;
      // A slow program must not be taken for one that hangs.
      await new Promise((done) => setTimeout(done));
      rested = performance.now();
    }
  }

  #look(): Snapshot {
    const text = ask(this.#universe, 'render');
    const cells = ask(this.#universe, 'cells', 'get_cells', 'cells_ptr');
    const snapshot: Snapshot = typeof text === 'string' ? { text } : {};
    if (typeof cells === 'number' && this.size) {
      const bytes = this.size.width * this.size.height * 4;
      snapshot.memory = new Uint8Array(this.#t.memory().buffer.slice(cells, cells + bytes));
    } else if (Array.isArray(cells) || ArrayBuffer.isView(cells)) {
      snapshot.array = Array.from(cells as ArrayLike<unknown>).flatMap((item) =>
        ArrayBuffer.isView(item) ? Array.from(item as Uint8Array) : item,
      );
    }
    return snapshot;
  }
}

/** The universe as it is made and, where it can be changed, a livelier one. */
export function startTrials({ t, make }: Subject): Trial[] {
  const trials = [new Trial(t, make())];
  try {
    const stirred = new Trial(t, make());
    if (stirred.stir()) trials.push(stirred);
  } catch {
    // Those methods are no part of the contract, and may mean something else.
  }
  return trials;
}
