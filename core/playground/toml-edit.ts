/** Changes one key of a TOML file, and leaves the rest of its text, comments included, as it is. */
import { UserError } from '../errors.ts';
import { readToml, valueAt } from '../toml.ts';
import { isRecord } from '../work/fields.ts';

export type Value = string | number | boolean | Value[] | { [key: string]: Value };

/** A header, or a key with its value, or a line with neither. */
interface Statement {
  text: string;
  /** The table that it opens or lies in. */
  table: string[];
  key?: string;
  isHeader: boolean;
}

const WIDTH = 80;

/** The header `[a.b]` parses as `{a: {b: {}}}`. */
function headerPath(data: unknown): string[] {
  const [entry] = isRecord(data) ? Object.entries(data) : [];
  return entry ? [entry[0], ...headerPath(entry[1])] : [];
}

/** A statement is the shortest run of lines that parses, so the parser finds where each ends. */
function statementsOf(toml: string): Statement[] {
  const statements: Statement[] = [];
  let table: string[] = [];
  let text = '';
  for (const line of toml.split(/(?<=\n)/)) {
    const data = readToml((text += line));
    if (!data) continue;
    const isHeader = text.trimStart().startsWith('[');
    if (isHeader) table = headerPath(data);
    statements.push({ text, table, isHeader, key: isHeader ? undefined : Object.keys(data)[0] });
    text = '';
  }
  return statements;
}

const formatKey = (key: string): string => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key));

function formatValue(value: Value, wrap: boolean): string {
  if (Array.isArray(value)) {
    const items = value.map((item) => formatValue(item, false));
    return wrap ? `[\n${items.map((item) => `  ${item},\n`).join('')}]` : `[${items.join(', ')}]`;
  }
  if (typeof value !== 'object') return JSON.stringify(value);
  return `{ ${Object.entries(value)
    .map(([key, item]) => formatEntry(key, item, wrap))
    .join(', ')} }`;
}

function formatEntry(key: string, value: Value, wrap: boolean): string {
  return `${formatKey(key)} = ${formatValue(value, wrap)}`;
}

const startsWith = (path: string[], prefix: string[]): boolean =>
  prefix.every((part, at) => path[at] === part);

/** Sets `key` in `table`, however it was written before. `undefined` removes it. */
export function setKey(toml: string, table: string[], key: string, value?: Value): string {
  if (!readToml(toml)) throw new UserError('Cargo.toml has a syntax error. Mend that first.');
  const target = [...table, key];
  const statements = statementsOf(toml.endsWith('\n') ? toml : `${toml}\n`);
  const hasContent = (one: Statement): boolean => one.isHeader || one.key !== undefined;
  const isOld = (one: Statement): boolean =>
    hasContent(one) && startsWith([...one.table, ...(one.key ? [one.key] : [])], target);
  const texts = statements.map((one) => (isOld(one) ? '' : one.text));

  if (value !== undefined) {
    const entry = `${formatEntry(key, value, formatEntry(key, value, false).length > WIDTH)}\n`;
    const isInTable = (one: Statement): boolean =>
      hasContent(one) && one.table.length === table.length && startsWith(one.table, table);
    const old = statements.findIndex((one) => isOld(one) && isInTable(one));
    const at = old >= 0 ? old : statements.findLastIndex(isInTable);
    if (at >= 0) texts[at] += entry;
    else texts.push(`\n[${table.map(formatKey).join('.')}]\n${entry}`);
  }

  const result = texts.join('');
  const data = readToml(result);
  if (data && JSON.stringify(valueAt(data, target)) === JSON.stringify(value)) return result;
  throw new UserError(
    `Cargo.toml does not write \`[${table.join('.')}]\` as a table of its own, so change \`${key}\` by hand.`,
  );
}
