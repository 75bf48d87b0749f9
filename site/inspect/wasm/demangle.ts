/** Reads rustc's two symbol formats. wasm-bindgen does this itself, but a WASI build never meets it. */
const PRIMITIVES: Record<string, string> = {
  a: 'i8',
  b: 'bool',
  c: 'char',
  d: 'f64',
  e: 'str',
  f: 'f32',
  h: 'u8',
  i: 'isize',
  j: 'usize',
  l: 'i32',
  m: 'u32',
  n: 'i128',
  o: 'u128',
  p: '_',
  s: 'i16',
  t: 'u16',
  u: '()',
  x: 'i64',
  y: 'u64',
  z: '!',
};
const POINTERS: Record<string, string> = { R: '&', Q: '&mut ', P: '*const ', O: '*mut ' };
const ESCAPES: Record<string, string> = {
  LT: '<',
  GT: '>',
  LP: '(',
  RP: ')',
  RF: '&',
  BP: '*',
  C: ',',
};
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** Back references can make a short symbol stand for an endless name. */
const MOST_PARTS = 2000;

function legacy(symbol: string): string {
  const parts: string[] = [];
  for (let rest = symbol; /^\d/.test(rest);) {
    const length = parseInt(rest);
    const start = String(length).length;
    parts.push(rest.slice(start, start + length).replace(/^_\$/, '$'));
    rest = rest.slice(start + length);
  }
  const unescape = (_: string, code: string): string =>
    ESCAPES[code] ?? String.fromCodePoint(parseInt(code.slice(1), 16));
  return parts
    .join('::')
    .replaceAll('..', '::')
    .replace(/\$(\w+)\$/g, unescape);
}

/** The format that begins `_R`. Generic arguments are read past and left out, as in the older one. */
function v0(symbol: string): string {
  let [at, parts] = [0, 0];
  const take = (pattern: RegExp): string => {
    const [found = ''] = pattern.exec(symbol.slice(at)) ?? [];
    at += found.length;
    return found;
  };
  const list = (item: () => string): string[] => {
    const items = [];
    while (!take(/^E/)) items.push(item());
    return items;
  };

  function identifier(): string {
    take(/^(s[\dA-Za-z]*_)?u?/);
    const length = parseInt(take(/^(0|\d+)_?/));
    return symbol.slice(at, (at += length));
  }

  function constant(): string {
    return take(/^(p|B[\dA-Za-z]*_|[a-z]n?[\da-f]*_)/);
  }

  function backReference(): string {
    const digits = [...take(/^[\dA-Za-z]*_/).slice(0, -1)];
    const resume = at;
    at = digits.length && digits.reduce((sum, digit) => sum * 62 + DIGITS.indexOf(digit), 0) + 1;
    const text = item();
    at = resume;
    return text;
  }

  function trait(): string {
    const name = item();
    while (take(/^p/)) void [identifier(), item()];
    return name;
  }

  /** A path or a type. */
  function item(): string {
    if (++parts > MOST_PARTS) throw new RangeError('The symbol is too long');
    take(/^L[\dA-Za-z]*_/);
    const tag = take(/^./);
    if (tag in PRIMITIVES) return PRIMITIVES[tag] ?? '';
    if (tag in POINTERS) return `${POINTERS[tag]}${item()}`;
    if (tag === 'M' || tag === 'X') void [take(/^s[\dA-Za-z]*_/), item()];
    switch (tag) {
      case 'B':
        return backReference();
      case 'C':
        return identifier();
      case 'M':
        return `<${item()}>`;
      case 'X':
      case 'Y':
        return `<${item()} as ${item()}>`;
      case 'N': {
        const [space, outer, name] = [take(/^./), item(), identifier()];
        return `${outer}::${name || (space === 'C' ? '{closure}' : '{shim}')}`;
      }
      case 'I': {
        const name = item();
        list(() => take(/^L[\dA-Za-z]*_/) || (take(/^K/) ? constant() : item()));
        return name;
      }
      case 'A':
        return `[${[item(), constant()][0]}; _]`;
      case 'S':
        return `[${item()}]`;
      case 'T':
        return `(${list(item).join(', ')})`;
      case 'F':
        take(/^(G[\dA-Za-z]*_)?U?(KC)?/);
        return `fn(${list(item).join(', ')}) -> ${item()}`;
      case 'D': {
        take(/^G[\dA-Za-z]*_/);
        const traits = list(trait).join(' + ');
        take(/^L[\dA-Za-z]*_/);
        return `dyn ${traits}`;
      }
    }
    throw new RangeError(`The symbol has an unknown part: ${tag}`);
  }
  return item();
}

/** A name that is not a symbol, or that cannot be read, comes back as it is. */
export function demangle(name: string): string {
  try {
    if (name.startsWith('_ZN')) return legacy(name.slice(3)) || name;
    return /^_R[INMXYC]/.test(name) ? v0(name.slice(2)) : name;
  } catch {
    return name;
  }
}
