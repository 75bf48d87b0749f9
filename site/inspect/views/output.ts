/** The Output view: what the build made. It needs no running program. */
import { messageOf } from '../../../core/errors.ts';
import { fill, h } from '../../client/dom.ts';
import type { Build } from '../build.ts';
import type { WasmFunction, WasmModule } from '../wasm/module.ts';
import { drawCode } from './code.ts';
import { choice, setOptions, type Option } from './controls.ts';
import { drawSizeChart } from './size-chart.ts';

/** Keyed by name, so that the choice outlasts a rebuild. Copies of a generic are numbered. */
function listFunctions({ functions }: WasmModule): Map<string, WasmFunction> {
  const own = functions.filter(({ body }) => body);
  // An export is often only a shim, which calls the function of the same name.
  const exported = new Set(functions.flatMap(({ exportedAs }) => exportedAs));
  const isOwnExport = ({ name }: WasmFunction): boolean =>
    exported.has(name) && !name.startsWith('__');
  own.sort(
    (a, b) => Number(isOwnExport(b)) - Number(isOwnExport(a)) || a.name.localeCompare(b.name),
  );
  const listed = new Map<string, WasmFunction>();
  let copy = 1;
  for (const [at, one] of own.entries()) {
    copy = own[at - 1]?.name === one.name ? copy + 1 : 1;
    listed.set(copy > 1 ? `${one.name} (${copy})` : one.name, one);
  }
  return listed;
}

export class OutputView {
  readonly element = h('div');
  readonly #what = choice('Show', () => void this.#draw());
  readonly #function = choice('Function', () => void this.#draw());
  readonly tools = [this.#what, this.#function];
  #build: Build | undefined;
  #earlier: Build | undefined;
  #drawings = 0;

  show(build: Build | undefined, earlier: Build | undefined): void {
    if (build && build === this.#build) return;
    [this.#build, this.#earlier] = [build, earlier];
    const modules = [...(build?.modules.keys() ?? [])].sort().reverse();
    const of = (path: string): string => (modules.length > 1 ? ` of ${path}` : '');
    const texts = Object.keys(build?.texts ?? {}).filter((path) => /\.(js|ts)$/.test(path));
    setOptions(this.#what, [
      ...modules.flatMap((path): Option[] => [
        [`size ${path}`, `Size${of(path)}`],
        [`wat ${path}`, `Text format${of(path)}`],
      ]),
      ...texts.map((path): Option => [`file ${path}`, path]),
    ]);
    void this.#draw();
  }

  async #draw(wanted?: string): Promise<void> {
    const drawing = ++this.#drawings;
    this.element.parentElement?.scrollTo(0, 0);
    const [, kind, path = ''] = /^(\w+) (.*)$/.exec(this.#what.value) ?? [];
    const module = this.#build?.modules.get(path);
    this.#what.hidden = kind === undefined;
    this.#function.hidden = kind !== 'wat';
    const say = (text: string): void => fill(this.element, h('p', { class: 'empty' }, text));

    if (kind === 'file')
      return fill(this.element, drawCode(this.#build?.texts[path] ?? '', 'script'));
    if (!module) return say(this.#build?.problems.join(' ') || 'No module has been built yet.');
    if (kind === 'size') {
      const open = (name: string): void => {
        this.#what.value = `wat ${path}`;
        void this.#draw(name);
        this.#function.focus();
      };
      return fill(this.element, ...drawSizeChart(module, this.#earlier?.modules.get(path), open));
    }

    const functions = listFunctions(module);
    setOptions(
      this.#function,
      [...functions.keys()].map((name) => [name, name]),
    );
    if (wanted) this.#function.value = wanted;
    const chosen = functions.get(this.#function.value);
    if (!chosen) return say('This module has no functions of its own.');
    say('Loading…');
    try {
      const text = await (await import('../wasm/text.ts')).functionText(module, chosen.index);
      if (drawing === this.#drawings) fill(this.element, drawCode(text, 'wat'));
    } catch (error) {
      if (drawing === this.#drawings) say(`This function could not be shown. ${messageOf(error)}`);
    }
  }
}
