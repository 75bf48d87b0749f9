/** Just enough of the WebAssembly binary format to find where each instruction begins. */
export class Reader {
  at = 0;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    const byte = this.bytes[this.at++];
    if (byte === undefined) throw new RangeError('The module ends too soon');
    return byte;
  }

  /** A LEB128 number. A signed one is passed over correctly, though its value comes out wrong. */
  number(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  /** Bytes that follow their own length. */
  sized(): Uint8Array {
    const length = this.number();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  times(count: number, read: () => unknown): void {
    for (let left = count; left > 0; left--) read();
  }

  /** A value type or a block type. A typed reference goes on to name what it refers to. */
  type(): void {
    const first = this.bytes[this.at];
    this.number();
    if (first === 0x63 || first === 0x64) this.number();
  }

  /** Passes over what an import is, after its two names, and returns its kind. */
  importKind(): number {
    const kind = this.byte();
    if (kind === 1 || kind === 3) this.type();
    const hasLimits = kind === 1 || kind === 2;
    this.times((hasLimits ? this.byte() & 1 : kind === 4) ? 2 : 1, () => this.number());
    return kind;
  }
}

export function leb(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...leb(value >>> 7)];
}

export function concat(parts: ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

const within = (code: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([first, last]) => code >= first && code <= last);

function memoryArgument(reader: Reader): void {
  const namesMemory = reader.number() & 0x40;
  reader.times(namesMemory ? 2 : 1, () => reader.number());
}

function vectorImmediates(reader: Reader): void {
  const code = reader.number();
  if (within(code, [0, 11], [84, 93])) memoryArgument(reader);
  if (within(code, [12, 13])) reader.at += 16;
  if (within(code, [21, 34], [84, 91])) reader.at += 1;
}

/** Passes over one instruction, and returns its first byte. */
export function skipInstruction(reader: Reader): number {
  const code = reader.byte();
  const numbers = (count: number): void => reader.times(count, () => reader.number());
  if (within(code, [0x02, 0x04], [0x06, 0x06], [0x1f, 0x1f])) reader.type();
  else if (
    within(code, [0x07, 0x09], [0x0c, 0x0d], [0x10, 0x10], [0x12, 0x12], [0x14, 0x15], [0x18, 0x18])
  )
    numbers(1);
  else if (within(code, [0x20, 0x26], [0x3f, 0x42], [0xd0, 0xd0], [0xd2, 0xd2], [0xd5, 0xd6]))
    numbers(1);
  else if (code === 0x11 || code === 0x13) numbers(2);
  else if (code === 0x0e) numbers(reader.number() + 1);
  else if (code === 0x1c) reader.times(reader.number(), () => reader.type());
  else if (within(code, [0x28, 0x3e])) memoryArgument(reader);
  else if (code === 0x43 || code === 0x44) reader.at += code === 0x43 ? 4 : 8;
  else if (code === 0xfd) vectorImmediates(reader);
  else if (code === 0xfc) {
    const bulk = reader.number();
    if (bulk >= 8 && bulk <= 17) numbers([8, 10, 12, 14].includes(bulk) ? 2 : 1);
  } else if (code === 0xfe) {
    if (reader.number() === 3) reader.byte();
    else memoryArgument(reader);
  } else if (code === 0xfb) throw new RangeError('Garbage-collected types are not understood');
  // `try_table` goes on to list its catch clauses.
  if (code === 0x1f) reader.times(reader.number(), () => numbers(reader.byte() < 2 ? 2 : 1));
  return code;
}
