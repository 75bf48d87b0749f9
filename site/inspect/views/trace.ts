/** Draws one outermost call, and all that happened inside it. */
import { button, h, type Child } from '../../client/dom.ts';
import type { Call, Entry, Kind, Value } from '../protocol.ts';
import { javascriptName, readableName } from '../wasm/names.ts';
import { amount, duration, figure } from './controls.ts';

export type GoTo = (from: number | string, length?: number) => void;

/** The Rust path of each import and export, by its kind and name. */
export type RustNames = Map<string, string>;

const KINDS: Record<Kind, string> = {
  glue: 'JS',
  export: 'to Rust',
  import: 'to JS',
  'copy-in': 'copy in',
  'copy-out': 'copy out',
  view: 'view',
  grow: 'grow',
};

const ALLOCATOR: Record<string, string> = {
  __wbindgen_malloc: 'allocate',
  __wbindgen_realloc: 'resize',
  __wbindgen_free: 'free',
};

/** What kind of thing it is, its JavaScript name, and its Rust name where that says more. */
export function drawName(
  { kind, name }: Pick<Entry, 'kind' | 'name'>,
  rustNames: RustNames,
): [HTMLElement, string, Child] {
  const chore = kind === 'export' && Object.hasOwn(ALLOCATOR, name) ? ALLOCATOR[name] : undefined;
  const shown = kind === 'import' ? javascriptName(name) : readableName(name);
  const rust = rustNames.get(`${kind} ${name}`);
  return [
    h('span', { class: 'kind', 'data-kind': chore ? 'chore' : kind }, chore ?? KINDS[kind]),
    shown,
    rust &&
      !rust.endsWith(`::${name}`) &&
      rust.split(' ')[0] !== shown &&
      h('span', { class: 'rust' }, ` ${rust}`),
  ];
}

function drawValue({ text, address }: Value, go: (address: number) => void): Child {
  if (address === undefined) return text;
  const link = button(text, () => go(address), 'place');
  link.title = `Show the memory at ${address}`;
  return link;
}

function drawWhat(entry: Entry, name: string, goTo: GoTo): Child[] {
  const { kind, args, result, threw, bytes } = entry;
  const [first, second] = args;
  if (kind === 'grow') {
    const [before, after] = args.map(({ text }) => Number(text));
    const added = button(
      `${figure(before ?? 0)} to ${figure(after ?? 0)}`,
      () => goTo(before ?? 0),
      'place',
    );
    return ['memory, from ', added, ' bytes. Older views of it are now empty'];
  }
  if (kind.startsWith('copy') || kind === 'view') {
    const where = second && drawValue(second, (address) => goTo(address, bytes));
    return [first?.text, kind === 'copy-in' ? ' to ' : ' from ', where];
  }
  const list = args.flatMap((arg, at) => [at > 0 && ', ', drawValue(arg, goTo)]);
  // An outermost call may return a different address each time, so the view follows it by name.
  const follow = entry.depth === 0 && /^\d+$/.test(result?.text ?? '');
  const outcome = threw
    ? [h('span', { class: 'threw' }, ` threw ${threw}`)]
    : result && [' → ', drawValue(result, (address) => goTo(follow ? `${entry.name}()` : address))];
  return [h('b', {}, name), '(', ...list, ')', ...(outcome || [])];
}

function drawEntry(entry: Entry, rustNames: RustNames, goTo: GoTo): HTMLElement {
  const { kind, depth, bytes, ms } = entry;
  const [tag, name, rust] = drawName(entry, rustNames);
  const size =
    kind === 'view' ? 'no copy' : (bytes > 0 || kind.startsWith('copy')) && amount(bytes, 'byte');
  const time = ms !== undefined && (depth === 0 || ms >= 0.05) && duration(ms);
  const row = h(
    'div',
    { class: 'entry' },
    tag,
    h('code', {}, ...drawWhat(entry, name, goTo), rust),
    h('span', { class: 'cost' }, [size, time].filter(Boolean).join(' · ')),
  );
  row.style.setProperty('--depth', String(Math.min(depth, 6)));
  return row;
}

export const drawGap = (count: number, noun: string): Child =>
  count > 0 && h('p', { class: 'gap' }, `${amount(count, noun)} counted, but not listed`);

export function drawCall(
  { entries, omitted, skipped }: Call,
  rustNames: RustNames,
  goTo: GoTo,
): HTMLElement {
  const rows = entries.map((entry) => drawEntry(entry, rustNames, goTo));
  return h('li', {}, drawGap(skipped, 'earlier call'), ...rows, drawGap(omitted, 'more step'));
}
