/** Records the functions and classes of wasm-bindgen's glue, under the names that the page uses. */
import { traceCopier } from './copies.ts';
import type { Patches } from './patches.ts';
import type { Callable, Recorder } from './recorder.ts';

/** The global through which the glue hands its bindings over. */
export const HOOK = '__rockpoolInspect';

export type Binding = [name: string, value: Callable, put: (value: Callable) => void];

const DECLARED =
  /^(?:export (?:function|class) |function (?=pass\w+ToWasm|get\w+FromWasm))([\w$]+)/gm;

/**
 * Adds a line to the end of the glue. Only code inside a module can assign to its functions, and
 * whatever imports one of them sees the change.
 */
export function exposeBindings(source: string): string {
  const bindings = [...source.matchAll(DECLARED)].map(
    ([, name = '']) => `[${JSON.stringify(name)},${name},(__value)=>${name}=__value]`,
  );
  return `${source}\n;${HOOK}([${bindings.join()}],()=>WASM_VECTOR_LEN);`;
}

function traceMembers(
  owner: object,
  className: string,
  recorder: Recorder,
  patches: Patches,
): void {
  for (const [name, real] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (name === 'constructor' || name.startsWith('__')) continue;
    const traced: PropertyDescriptor = { ...real };
    const labels = { value: '', get: 'get ', set: 'set ' };
    const parts = (['value', 'get', 'set'] as const).filter(
      (part) => typeof real[part] === 'function',
    );
    for (const part of parts) {
      traced[part] = recorder.wrap(
        'glue',
        `${labels[part]}${className}.${name}`,
        real[part] as Callable,
      );
    }
    if (parts.length === 0) continue;
    patches.add<PropertyDescriptor>(real, traced, (value) =>
      Object.defineProperty(owner, name, value),
    );
  }
}

function traceClass(name: string, real: Callable, recorder: Recorder, patches: Patches): Callable {
  traceMembers(real, name, recorder, patches);
  traceMembers(real.prototype as object, name, recorder, patches);
  const construct = recorder.wrap('glue', `new ${name}`, function (...args) {
    return Reflect.construct(real, args, this as Callable) as unknown;
  });
  return new Proxy(real, {
    construct: (_, args: unknown[], newTarget) => construct.apply(newTarget, args) as object,
  });
}

/** `passed` gives the length of what the glue last copied in. */
export function traceGlue(
  bindings: Binding[],
  passed: () => number,
  recorder: Recorder,
  patches: Patches,
): void {
  for (const [name, real, put] of bindings) {
    const traced = /^class\b/.test(String(real))
      ? traceClass(name, real, recorder, patches)
      : (traceCopier(name, real, passed, recorder) ?? recorder.wrap('glue', name, real));
    patches.add(real, traced, put);
  }
}
