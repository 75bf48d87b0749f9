/**
 * Reads a bundler's configuration without running it. Literals, constants and the usual ways of
 * writing a path are worked out. Anything else is `undefined`.
 */
import { parse, type AnyNode, type Statement } from 'acorn';
import { textOf, type Files } from '../files.ts';
import { folderOf, joinPath } from '../project/path.ts';
import { isRecord } from '../work/fields.ts';

/** Stands for the folder that holds the project, in a path that a configuration makes absolute. */
export const PROJECT = '/@project/';

/** Something that the configuration imports, such as `path.join`. With `args`, a call of it. */
export class Imported {
  readonly from: string;
  readonly name: string;
  readonly args?: unknown[];

  constructor(from: string, name: string, args?: unknown[]) {
    this.from = from.replace(/^node:/, '');
    this.name = name;
    this.args = args;
  }
}

/** A configuration that defines a constant by itself, or doubles a text again and again, ends here. */
const MAX_STEPS = 20_000;
const MAX_TEXT = 10_000;

const RELATIVE_IMPORT = /(?<=\b(?:from|require\()\s*["'])\.[^"'\n]*/g;

/** The file that a relative import names. */
function importedBy(
  from: string,
  specifier: string,
  has: (path: string) => boolean,
): string | undefined {
  const path = joinPath(folderOf(from), specifier);
  return ['', '.js', '.ts'].map((ending) => path + ending).find(has);
}

const isText = (value: unknown): value is string => typeof value === 'string';

export const listOf = (value: unknown): unknown[] =>
  value === undefined ? [] : [value].flat(3).filter(Boolean);

/** The project's path for one that a configuration in `folder` names. */
export function pathIn(folder: string, value: unknown): string | undefined {
  if (!isText(value)) return undefined;
  const isAbsolute = `${value}/`.startsWith(PROJECT);
  return isAbsolute ? joinPath('', value.slice(PROJECT.length)) : joinPath(folder, value);
}

/** As webpack-merge does it: lists are joined, and objects merged. */
function merge(a: unknown, b: unknown): unknown {
  if (Array.isArray(a) && Array.isArray(b)) return [...a, ...b];
  if (!isRecord(a) || !isRecord(b)) return b ?? a;
  const keys = Object.keys({ ...a, ...b });
  return Object.fromEntries(keys.map((key) => [key, merge(a[key], b[key])]));
}

function call({ from, name }: Imported, args: unknown[], folder: string): unknown {
  const [first] = args;
  if (/^(defineConfig|fileURLToPath|normalizePath|freeze)$/.test(name)) return first;
  if (from === 'webpack-merge' || name === 'mergeConfig') return args.flat().reduce(merge, {});
  if (from === 'JSON' && name === 'stringify') return JSON.stringify(first);
  if (from === 'process' && name === 'cwd') return PROJECT + folder;
  const isUrl = from === 'URL' || name === 'URL';
  if (from !== 'path' && !isUrl) return new Imported(from, name, args);
  if (!args.every(isText)) return undefined;
  const [path = '', base = ''] = args;
  if (isUrl) return folderOf(base) + path;
  if (name === 'dirname') return folderOf(path);
  const parts = name === 'resolve' ? [PROJECT + folder, ...args] : args;
  const start = parts.findLastIndex((part) => `${part}/`.startsWith(PROJECT));
  return parts.slice(Math.max(start, 0)).join('/');
}

function member(owner: unknown, key: unknown): unknown {
  if (owner instanceof Imported) {
    return key === 'env' || owner.args ? undefined : new Imported(owner.from, String(key));
  }
  if (isText(owner)) return key === 'pathname' || key === 'href' ? owner : undefined;
  const isOwn = isRecord(owner) && Object.hasOwn(owner, String(key));
  return isOwn ? owner[String(key)] : undefined;
}

async function parseConfig(path: string, text: string): Promise<AnyNode[]> {
  const script = /\.[cm]?ts$/.test(path)
    ? (await import('../page/typescript.ts')).stripTypes(path, text)
    : text;
  try {
    return isText(script)
      ? parse(script, { ecmaVersion: 'latest', sourceType: 'module' }).body
      : [];
  } catch {
    return [];
  }
}

type Scope = Map<string, () => unknown>;

class Reader {
  readonly #programs: Map<string, AnyNode[]>;
  readonly #cwd: string;
  #steps = 0;
  #depth = 0;

  constructor(programs: Map<string, AnyNode[]>, cwd = '') {
    this.#programs = programs;
    this.#cwd = cwd;
  }

  exportsOf(path: string): unknown {
    const globals = ['JSON', 'Object', 'URL', 'process', 'require'];
    const scope: Scope = new Map(globals.map((name) => [name, () => new Imported(name, '')]));
    scope.set('__dirname', () => PROJECT + folderOf(path));
    scope.set('__filename', () => PROJECT + path);
    return this.#block(this.#programs.get(path) ?? [], scope, path);
  }

  #import(specifier: string, from: string): unknown {
    if (!specifier.startsWith('.')) return new Imported(specifier, '');
    const found = importedBy(from, specifier, (path) => this.#programs.has(path));
    return found === undefined ? undefined : this.exportsOf(found);
  }

  /** What the statements export or return. */
  #block(body: (AnyNode | Statement)[], outer: Scope, path: string): unknown {
    const scope = new Map(outer);
    const read = (node?: AnyNode | null): unknown => this.#value(node, scope, path);
    let result: AnyNode | null | undefined;
    for (const node of body) {
      if (node.type === 'ImportDeclaration') {
        const module = (): unknown => this.#import(String(node.source.value), path);
        for (const one of node.specifiers) {
          const name = 'imported' in one && 'name' in one.imported && one.imported.name;
          scope.set(one.local.name, () => (name ? member(module(), name) : module()));
        }
      } else if (node.type === 'VariableDeclaration') {
        for (const { id, init } of node.declarations) {
          if (id.type === 'Identifier') scope.set(id.name, () => read(init));
          for (const one of id.type === 'ObjectPattern' ? id.properties : []) {
            if (one.type !== 'Property' || !('name' in one.key && 'name' in one.value)) continue;
            const { name } = one.key;
            scope.set(one.value.name, () => member(read(init), name));
          }
        }
      } else if (node.type === 'ExportDefaultDeclaration') result = node.declaration as AnyNode;
      else if (node.type === 'ReturnStatement') result = node.argument;
      else if (node.type === 'ExpressionStatement' && 'right' in node.expression) {
        const { left, right } = node.expression;
        if ('property' in left && 'name' in left.property && left.property.name === 'exports')
          result = right;
      }
    }
    return read(result);
  }

  #value(node: AnyNode | null | undefined, scope: Scope, path: string): unknown {
    if (!node || ++this.#steps > MAX_STEPS || this.#depth > 200) return undefined;
    this.#depth++;
    const value = this.#evaluate(node, scope, path);
    this.#depth--;
    return isText(value) && value.length > MAX_TEXT ? undefined : value;
  }

  #evaluate(node: AnyNode, scope: Scope, path: string): unknown {
    const read = (inner?: AnyNode | null): unknown => this.#value(inner, scope, path);
    const keyOf = (key: AnyNode, computed: boolean): unknown =>
      !computed && key.type === 'Identifier' ? key.name : read(key);
    const readAll = (nodes: (AnyNode | null)[]): unknown[] =>
      nodes.flatMap((one) =>
        one?.type === 'SpreadElement' ? listOf(read(one.argument)) : [read(one)],
      );
    const joined = (parts: unknown[]): unknown =>
      parts.every(isText) ? parts.join('') : undefined;

    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'Identifier':
        return scope.get(node.name)?.();
      case 'MetaProperty':
        return { url: PROJECT + path, dirname: PROJECT + folderOf(path) };
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value, tail }, at) =>
            tail ? [value.cooked] : [value.cooked, read(node.expressions[at])],
          ),
        );
      case 'BinaryExpression':
        return node.operator === '+' ? joined([read(node.left), read(node.right)]) : undefined;
      case 'LogicalExpression':
        return node.operator === '&&' ? read(node.right) : (read(node.left) ?? read(node.right));
      case 'ConditionalExpression':
        return read(read(node.test) ? node.consequent : node.alternate);
      case 'ArrayExpression':
        return readAll(node.elements);
      case 'ObjectExpression':
        return Object.fromEntries(
          node.properties.flatMap((one) =>
            one.type === 'SpreadElement'
              ? Object.entries(read(one.argument) ?? {})
              : [[String(keyOf(one.key, one.computed)), read(one.value)]],
          ),
        );
      case 'MemberExpression':
        return member(read(node.object), keyOf(node.property, node.computed));
      // A configuration may be a function, which stands for what it returns.
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return node.body.type === 'BlockStatement'
          ? this.#block(node.body.body, scope, path)
          : read(node.body);
      case 'CallExpression':
      case 'NewExpression': {
        // As in `[a, isDev && b].filter(Boolean)`.
        const list = node.callee.type === 'MemberExpression' && read(node.callee.object);
        const [each] = node.arguments;
        const isMap = 'property' in node.callee && keyOf(node.callee.property, false) === 'map';
        if (Array.isArray(list) && isMap && each && 'params' in each) {
          const name = String(keyOf(each.params[0] ?? each, false));
          return list.map((item) =>
            this.#value(
              each,
              new Map(scope).set(name, () => item),
              path,
            ),
          );
        }
        const args = readAll(node.arguments);
        if (Array.isArray(list)) return [...list, ...args.filter(Array.isArray).flat()];
        const callee = read(node.callee);
        if (!(callee instanceof Imported)) return callee;
        if (callee.from === 'require') return this.#import(String(args[0]), path);
        return call(callee, args, this.#cwd);
      }
      default:
        return undefined;
    }
  }
}

/** What the file at `path` exports when its tool runs in `cwd`. It may import the project's other files. */
export async function readConfig(
  files: Files,
  path: string,
  cwd = folderOf(path),
): Promise<unknown> {
  const programs = new Map<string, AnyNode[]>();
  // A set's iterator also visits what is added on the way.
  const reached = new Set([path]);
  for (const one of reached) {
    const text = textOf(files[one]) ?? '';
    programs.set(one, await parseConfig(one, text));
    for (const specifier of text.match(RELATIVE_IMPORT) ?? []) {
      const found = importedBy(one, specifier, (other) => Object.hasOwn(files, other));
      if (found !== undefined) reached.add(found);
    }
  }
  return new Reader(programs, cwd).exportsOf(path);
}

/** JSON that may have comments and trailing commas, as `tsconfig.json` does. */
export async function readLooseJson(text: string): Promise<unknown> {
  const body = await parseConfig('', `export default ${text.replace(/^\uFEFF/, '')}`);
  return new Reader(new Map([['', body]])).exportsOf('');
}
