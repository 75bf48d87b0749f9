import loadWabt from 'wabt';
import { messageOf } from '../errors.ts';
import { plainError, type Diagnostic } from '../protocol.ts';

let loading: ReturnType<typeof loadWabt> | undefined;

export function wabt(): ReturnType<typeof loadWabt> {
  return (loading ??= loadWabt());
}

export async function assemble(
  file: string,
  source: string,
): Promise<Uint8Array<ArrayBuffer> | Diagnostic> {
  const tools = await wabt();
  let module;
  try {
    // wabt leaves no room for the zero that ends the name. At these lengths its allocator does.
    const name = file.padEnd(Math.ceil(file.length / 8) * 8, '\0');
    // Given a string, wabt would keep only the low byte of each character.
    module = tools.parseWat(name, new TextEncoder().encode(source));
    module.validate();
    return new Uint8Array(module.toBinary({}).buffer);
  } catch (error) {
    const rendered = messageOf(error).replace(/^\w+ failed:\n/, '');
    const [, row, at, reason = rendered, marks = '^'] =
      /:(\d+):(\d+): error: (.*)(?:\n.*\n *(\^+))?/.exec(rendered) ?? [];
    const [line, column] = [Number(row ?? 1), Number(at ?? 1)];
    const span = { file, line, column, endLine: line, endColumn: column + marks.length };
    return { ...plainError(reason, span), rendered };
  } finally {
    module?.destroy();
  }
}
