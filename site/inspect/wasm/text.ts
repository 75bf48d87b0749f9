/** One function of a module in the text format. */
import { concat, leb } from '../../../core/guard/binary.ts';
import { wabt } from '../../../core/page/wat.ts';
import { CODE, CUSTOM, type WasmModule } from './module.ts';

/** No locals, `unreachable`, `end`. */
const STUB = Uint8Array.of(0, 0, 0x0b);
const FEATURES = {
  exceptions: true,
  threads: true,
  tail_call: true,
  multi_memory: true,
  extended_const: true,
  relaxed_simd: true,
};

/** A large module would keep the page busy for seconds, so every other function is emptied. */
function keepOnly({ bytes, sections, functions }: WasmModule, index: number): Uint8Array {
  const bodies = functions.flatMap((one) =>
    one.body ? [one.index === index ? one.body : STUB] : [],
  );
  const code = concat([leb(bodies.length), ...bodies.flatMap((body) => [leb(body.length), body])]);
  const kept = sections
    .filter(({ id }) => id !== CUSTOM)
    .flatMap(({ id, body }) => {
      const content = id === CODE ? code : body;
      return [[id], leb(content.length), content];
    });
  return concat([bytes.subarray(0, 8), ...kept]);
}

/** The names go in afterwards, since wabt would mangle every `<` and space in a Rust path. */
export async function functionText(module: WasmModule, index: number): Promise<string> {
  const read = (await wabt()).readWasm(keepOnly(module, index), { check: false, ...FEATURES });
  let all: string;
  try {
    all = read.toText({ foldExprs: false });
  } finally {
    read.destroy();
  }
  const [own = ''] = all.slice(all.indexOf(`\n  (func (;${index};)`) + 1).split(/\n(?= {2}\(|$)/);
  const label = (at: string): string => {
    const name = module.functions[Number(at)]?.name ?? at;
    return /^[\w:.<>&*]+$/.test(name) ? `$${name}` : `$${JSON.stringify(name)}`;
  };
  const unclosed = own.split('(').length < own.split(')').length ? own.slice(0, -1) : own;
  return unclosed
    .replace(/^ {2}/gm, '')
    .replace(/\(;(\d+);\) \(type \d+\)/, (_, at: string) => label(at))
    .replace(
      /\b(call|return_call|ref\.func) (\d+)/g,
      (_, word: string, at: string) => `${word} ${label(at)}`,
    );
}
