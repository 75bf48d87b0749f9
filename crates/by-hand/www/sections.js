// prettier-ignore
const NAMES = [
  'custom', 'type', 'import', 'function', 'table', 'memory', 'global',
  'export', 'start', 'element', 'code', 'data', 'data count', 'tag',
];

const hex = (bytes) =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');

function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

/** Lists a module's bytes by section, with each one's id and length in bold. */
export function showSections(bytes) {
  const rows = [make('dt', 'header'), make('dd', hex(bytes.subarray(0, 8)))];
  for (let start = 8, at = 8; start < bytes.length; start = at) {
    // A length has seven bits in each byte. The top bit says that more follow.
    let length = 0;
    let scale = 1;
    do {
      length += ((bytes[++at] ?? 0) & 0x7f) * scale;
      scale *= 128;
    } while (bytes[at] & 0x80);
    const head = make('b', hex(bytes.subarray(start, ++at)));
    const body = hex(bytes.subarray(at, (at += length)));
    rows.push(
      make('dt', NAMES[bytes[start]] ?? 'unknown'),
      make('dd', head, ' ', body),
    );
  }
  document.querySelector('#sections').replaceChildren(...rows);
  document.querySelector('#size').textContent =
    `The whole module: ${bytes.length} bytes`;
}

export async function showFile(url) {
  const response = await fetch(url);
  showSections(new Uint8Array(await response.arrayBuffer()));
}
