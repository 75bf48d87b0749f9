import { transform } from 'sucrase';
import { plainError, type Diagnostic } from '../protocol.ts';

/** Lines stay where they are, so a stack trace points into the TypeScript. */
export function stripTypes(
  file: string,
  source: string,
  more: { keepUnusedImports?: boolean } = {},
): string | Diagnostic {
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true, ...more })
      .code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    const { line = 1, column = 1 } = loc ?? {};
    const span = { file, line, column, endLine: line, endColumn: column + 1 };
    const reason = message.replace(/ \(\d+:\d+\)$/, '');
    return {
      ...plainError(reason, span),
      rendered: `${file}:${line}:${column}: error: ${reason}\n`,
    };
  }
}
