/** Format, Clippy and the macro expansion. Each is offered while a compiler that has it answers. */
import { sameCrate } from '../../core/files.ts';
import type { ToolName, ToolResponse } from '../../core/protocol.ts';
import { compiler } from '../workbench/compiler.ts';
import type { Action, Workbench } from '../workbench/workbench.ts';

interface Tool {
  label: string;
  place: Action['place'];
  /** What is said when it cannot read the code. */
  failure: string;
  show(bench: Workbench, response: ToolResponse): unknown;
}

const tell = (bench: Workbench, text: string): void => {
  const remove = bench.notify({ id: 'tool', text });
  setTimeout(remove, 5000);
};

const TOOLS: Record<ToolName, Tool> = {
  format: {
    label: 'Format',
    place: 'toolbar',
    failure: 'rustfmt cannot format code that does not parse.',
    show: (bench, { files = {} }) =>
      Object.keys(files).length > 0
        ? bench.edit(files)
        : tell(bench, 'The Rust is formatted already.'),
  },
  clippy: {
    label: 'Ask Clippy for advice',
    place: 'menu',
    failure: 'Clippy found errors.',
    show: (bench, { diagnostics }) =>
      diagnostics.length > 0
        ? listProblems(bench, diagnostics)
        : tell(bench, 'Clippy has nothing to suggest.'),
  },
  expand: {
    label: 'Expand #[wasm_bindgen]',
    place: 'menu',
    failure: 'The macros cannot be expanded until these errors are mended.',
    show: async (bench, { expanded = '' }) =>
      (await import('./expansion.ts')).showExpansion(expanded, bench.state.active),
  },
};

function listProblems(bench: Workbench, diagnostics: ToolResponse['diagnostics']): void {
  bench.set({ problems: { files: bench.state.files, diagnostics, hints: [] } });
  bench.output.select('problems');
}

/** A compile that ended later would put its own problems in the place of Clippy's. */
function compileEnded(bench: Workbench): Promise<void> {
  return new Promise((resolve) => bench.watch(['busy'], ({ busy }) => busy || resolve()));
}

async function use(bench: Workbench, name: ToolName): Promise<void> {
  const { files } = bench.state;
  const request = compiler.requestFor(bench.step, files);
  const response = await compiler.post<ToolResponse>(`api/${name}`, request, bench.signal);
  if (name === 'clippy') await compileEnded(bench);
  if (response.cancelled || bench.signal.aborted) return;
  if (!sameCrate(files, bench.state.files))
    return tell(bench, 'The code changed meanwhile. Try again.');
  if (response.ok) return void (await TOOLS[name].show(bench, response));
  tell(bench, TOOLS[name].failure);
  listProblems(bench, response.diagnostics);
}

export default function offerTools(bench: Workbench): void {
  for (const [name, { label, place }] of Object.entries(TOOLS) as [ToolName, Tool][]) {
    let working = false;
    const run = async (): Promise<void> => {
      if (working || element.hidden) return;
      element.ariaBusy = String((working = true));
      try {
        await use(bench, name);
      } catch (error) {
        if (!bench.signal.aborted) throw error;
      } finally {
        element.ariaBusy = String((working = false));
      }
    };
    const element = bench.addAction({ label, place, run });
    compiler.watch(() => (element.hidden = !compiler.health?.tools?.includes(name)), bench.signal);
    if (name === 'format') addFormatKey(bench, element);
  }
}

function addFormatKey(bench: Workbench, format: HTMLElement): void {
  format.title = format.ariaKeyShortcuts = 'Shift+Alt+F';
  const press = (event: KeyboardEvent): void => {
    const isWanted = event.code === 'KeyF' && event.shiftKey && event.altKey && !format.hidden;
    if (!isWanted || !bench.state.active.endsWith('.rs')) return;
    event.preventDefault();
    event.stopPropagation();
    format.click();
  };
  bench.find('.editor').addEventListener('keydown', press, { capture: true });
}
