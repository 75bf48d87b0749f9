/**
 * Rewrites a module so that it has no top-level `await`. In Safari, removing a frame while such a
 * module waits can put the engine into an endless loop, which freezes the whole tab.
 *
 * The module's body moves into an async function, whose promise is exported as `FINISHED_EXPORT`:
 *
 *     export const x = await f();
 *
 * becomes, roughly,
 *
 *     export const finished = (async () => { const x = await f(); x_ = x; })();
 *     var x_; export { x_ as x };
 *
 * The frame's linker waits for that promise before it runs the modules that import this one.
 */
import { parse, type Node, type Pattern, type Program } from 'acorn';
import { base, recursive, simple } from 'acorn-walk';
import { applyEdits, type Edit } from './edits.ts';
import { FINISHED_EXPORT } from './names.ts';

const DEFAULT = '__rockpoolDefault';
const VALUE = '__rockpoolValue';
/** Copies the exports out of the function, and returns its argument. */
const PUBLISH = '__rockpoolPublish';

function awaitsAtTopLevel(program: Program): boolean {
  let found = false;
  recursive(program, undefined, {
    Function: () => undefined,
    AwaitExpression: () => (found = true),
    ForOfStatement(node, state, visit) {
      found ||= node.await;
      base.ForOfStatement?.(node, state, visit);
    },
  });
  return found;
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((one) => namesIn('value' in one ? one.value : one));
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

interface Interface {
  /** Edits that take every `import` and `export` out of the body. */
  edits: Edit[];
  /** The statements that name another module, which have to stay at the top level. */
  imports: string[];
  exports: { local: string; exported: string }[];
}

function takeInterface(source: string, program: Program): Interface {
  const { edits, imports, exports }: Interface = { edits: [], imports: [], exports: [] };
  const textOf = ({ start, end }: Node): string => source.slice(start, end);
  const replace = (start: number, end: number, text = ';'): void =>
    void edits.push([start, end, text + source.slice(start, end).replace(/.+/g, '')]);

  for (const node of program.body) {
    if ('source' in node && node.source) {
      imports.push(textOf(node));
      replace(node.start, node.end);
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers } = node;
      const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];
      const ids = declaration && 'id' in declaration ? [declaration] : declared;
      for (const name of ids.flatMap(({ id }) => namesIn(id)))
        exports.push({ local: name, exported: name });
      for (const { local, exported } of specifiers)
        exports.push({ local: textOf(local), exported: textOf(exported) });
      replace(node.start, declaration?.start ?? node.end);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const name = 'id' in declaration && /Declaration/.test(declaration.type) && declaration.id;
      exports.push({ local: name ? name.name : DEFAULT, exported: 'default' });
      const keywordsEnd = source.indexOf('default', node.start) + 'default'.length;
      replace(node.start, keywordsEnd, name ? ';' : `;const ${DEFAULT}=`);
      if (!name) replace(node.end, node.end);
    }
  }
  return { edits, imports, exports };
}

/** Lines stay where they are. A module with no top-level `await` is returned as it is. */
export function removeTopLevelAwait(source: string): string {
  if (!source.includes('await')) return source;
  const program = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  if (!awaitsAtTopLevel(program)) return source;
  const { edits, imports, exports } = takeInterface(source, program);

  // Importers see an exported variable change, so each assignment to one copies it out again.
  const assignments: Edit[] = [];
  const publishAfter = ({ start, end }: Node, target: Pattern): void => {
    if (namesIn(target).some((name) => exports.some(({ local }) => local === name)))
      assignments.push([start, start, ` ${PUBLISH}(`], [end, end, ')']);
  };
  simple(program, {
    AssignmentExpression: (node) => publishAfter(node, node.left),
    UpdateExpression: (node) => publishAfter(node, node.argument as Pattern),
  });

  const copies = exports.map(({ local }, n) => `${PUBLISH}${n}=${local},`).join('');
  return [
    `let ${PUBLISH}=(v)=>v;export const ${FINISHED_EXPORT}=(async()=>{` +
      applyEdits(source.replace(/^#!/, '//'), [...assignments, ...edits]),
    `;(${PUBLISH}=(${VALUE})=>(${copies}${VALUE}))()})();`,
    // The linker reports a failure, and may not be listening yet.
    `${FINISHED_EXPORT}.catch(()=>{});`,
    ...exports.map(
      ({ exported }, n) => `var ${PUBLISH}${n};export{${PUBLISH}${n} as ${exported}};`,
    ),
    ...imports,
  ].join('\n');
}
