import { parse, type Node, type Program } from 'acorn';
import { simple } from 'acorn-walk';
import { applyEdits, type Edit } from './edits.ts';
import { GUARD_FUNCTION } from './names.ts';

const CALL = `${GUARD_FUNCTION}()`;

function parseEither(source: string): Program {
  try {
    return parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    return parse(source, { ecmaVersion: 'latest' });
  }
}

/** Puts the loop guard into JavaScript. Lines stay where they are. */
export function guardScript(source: string): string {
  const inserts: Edit[] = [];
  // The walk meets inner nodes first, so at one place the inner one closes first.
  const wrap = ({ start, end }: Node, open: string, close: string): void =>
    void inserts.push([start, start, open], [end, end, close]);
  const loop = ({ body }: { body: Node }): void => wrap(body, `{${CALL};`, '}');
  simple(parseEither(source), {
    WhileStatement: loop,
    DoWhileStatement: loop,
    ForStatement: loop,
    ForInStatement: loop,
    ForOfStatement: loop,
    Function({ body }) {
      if (body.type !== 'BlockStatement') return wrap(body, `(${CALL},`, ')');
      // `'use strict'` counts only if it comes first.
      const first = body.body.find((statement) => !('directive' in statement));
      if (first) inserts.push([first.start, first.start, `;${CALL};`]);
    },
  });
  return applyEdits(source, inserts);
}
