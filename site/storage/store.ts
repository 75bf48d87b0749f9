/**
 * Versioned records in `localStorage`, one to a key so that two tabs never write over each other's
 * other work. What cannot be stored is held in memory, and the learner is told.
 */
import { isRecord } from '../../core/work/fields.ts';
import { notify } from '../client/notices.ts';

const PREFIX = 'rockpool:';
const VERSION = 1;

type Fields = Record<string, unknown>;

/** Records that could not be written. `null` is one that could not be removed. */
const unsaved = new Map<string, Fields | null>();
const told = new Set<string>();
const changes = new EventTarget();

function warn(id: string, text: string): void {
  if (told.has(id)) return;
  told.add(id);
  notify({ id, tone: 'warning', text });
}

function stored(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

function parse(text: string, valid: (fields: Fields) => boolean): Fields | 'newer' | 'broken' {
  try {
    const fields: unknown = JSON.parse(text);
    if (!isRecord(fields)) return 'broken';
    if (Number(fields.version) > VERSION) return 'newer';
    return fields.version === VERSION && valid(fields) ? fields : 'broken';
  } catch {
    return 'broken';
  }
}

export interface Records<Value> {
  read(id: string): Value | undefined;
  /** `undefined` removes the record. */
  write(id: string, value: Value | undefined): void;
  ids(): string[];
}

/** The records under `rockpool:<kind>:<id>`. */
export function records<Value extends object>(
  kind: string,
  valid: (fields: Fields) => boolean,
): Records<Value> {
  return {
    read(id) {
      const key = `${kind}:${id}`;
      if (unsaved.has(key)) return (unsaved.get(key) ?? undefined) as Value | undefined;
      const text = stored(key);
      const fields = text === null ? undefined : parse(text, valid);
      if (typeof fields !== 'string') return fields as Value | undefined;
      warnUnreadable(key, fields);
      return undefined;
    },
    write(id, value) {
      const key = `${kind}:${id}`;
      const fields = value ? { ...value, version: VERSION } : null;
      if (put(key, fields, valid)) unsaved.delete(key);
      else unsaved.set(key, fields);
      changes.dispatchEvent(new CustomEvent('change', { detail: key }));
    },
    ids() {
      const keys = new Set([...storedKeys(), ...unsaved.keys()]);
      return [...keys].flatMap((key) =>
        key.startsWith(`${kind}:`) ? key.slice(kind.length + 1) : [],
      );
    },
  };
}

function warnUnreadable(key: string, why: 'newer' | 'broken'): void {
  const text = {
    newer: `A newer Rockpool saved \`${key}\`. It is left as it is, so your changes to it last only while this tab is open.`,
    broken: `The saved \`${key}\` is damaged. It will be kept in this browser’s storage as \`${PREFIX}damaged:${key}\`.`,
  };
  warn(why, text[why]);
}

function put(key: string, fields: Fields | null, valid: (fields: Fields) => boolean): boolean {
  const before = stored(key);
  const found = before === null ? undefined : parse(before, valid);
  if (typeof found === 'string') warnUnreadable(key, found);
  if (found === 'newer') return false;
  try {
    if (before && found === 'broken') localStorage.setItem(`${PREFIX}damaged:${key}`, before);
    if (fields) localStorage.setItem(PREFIX + key, JSON.stringify(fields));
    else localStorage.removeItem(PREFIX + key);
    return true;
  } catch {
    const text =
      'This browser’s storage is full or blocked. You can keep working, but it lasts only while this tab is open: use “Export my work” in the menu to keep it.';
    warn('storage', text);
    return false;
  }
}

function storedKeys(): string[] {
  try {
    const ours = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return ours.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** Calls `listener` when a record whose key starts with `prefix` changes, here or in another tab. */
export function onStored(prefix: string, listener: () => void, signal?: AbortSignal): void {
  const tell = (event: Event): void => {
    if ((event as CustomEvent<string>).detail.startsWith(prefix)) listener();
  };
  changes.addEventListener('change', tell, { signal });
}

addEventListener('storage', ({ key }) => {
  if (!key?.startsWith(PREFIX)) return;
  changes.dispatchEvent(new CustomEvent('change', { detail: key.slice(PREFIX.length) }));
});

addEventListener('beforeunload', (event) => {
  if ([...unsaved].some(([key, held]) => held && key.startsWith('draft:'))) event.preventDefault();
});
