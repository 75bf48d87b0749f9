/** The file tabs, the menu of all files, and the source as it shows until an editor takes over. */
import { button, fill, h } from '../../client/dom.ts';
import { addTabKeys, markSelected } from '../tab-keys.ts';
import { scrollFor, taskLine } from '../task-line.ts';
import type { Workbench } from '../workbench.ts';

export function showFiles(bench: Workbench): void {
  const { starter, open } = bench.step;
  const list = bench.find('.file-tabs');
  const tabs = new Map<string, HTMLElement>();
  list.replaceChildren();
  addTabKeys(list);

  function addTab(path: string): void {
    const tab = button(path, () => bench.set({ active: path }), 'tab');
    tab.setAttribute('role', 'tab');
    tab.setAttribute('aria-controls', 'source');
    tabs.set(path, tab);
    list.append(tab);
  }

  bench.watch(['files', 'active'], ({ files, active }) => {
    const edited = Object.keys(files).filter((path) => files[path] !== starter[path]);
    for (const path of [...open, ...edited, active]) if (!tabs.has(path)) addTab(path);
    for (const [path, tab] of tabs) {
      tab.hidden = !(path in files);
      tab.toggleAttribute('data-edited', edited.includes(path));
      markSelected(tab, path === active);
    }
  });
  bench.watch(['active'], ({ active }) => {
    const tab = tabs.get(active);
    if (tab) list.scrollLeft = tab.offsetLeft + tab.offsetWidth - list.clientWidth;
    bench.find('#source').setAttribute('aria-label', active);
  });

  bench.find('.files-menu summary').addEventListener('click', () => {
    const paths = Object.keys(bench.state.files).sort();
    const items = paths.map((path) => button(path, () => bench.open(path), 'menu-item'));
    fill(bench.find('[data-file-list]'), ...items);
  });

  for (const link of bench.root.querySelectorAll<HTMLElement>('[data-open-file]')) {
    const { openFile = '', line, text = '' } = link.dataset;
    link.addEventListener('click', () => {
      const lines = bench.state.files[openFile]?.split('\n') ?? [];
      bench.open(openFile, { line: nearestLine(lines, text, Number(line)), column: 1 });
    });
  }

  showSourceUntilEditor(bench);
}

/** Edits move lines, so a snippet looks for its first line nearest to where it once stood. */
function nearestLine(lines: string[], text: string, was: number): number {
  const matches = lines.flatMap((line, at) => (line.trim() === text ? [at + 1] : []));
  return matches.sort((a, b) => Math.abs(a - was) - Math.abs(b - was))[0] ?? was;
}

function showSourceUntilEditor(bench: Workbench): void {
  const code = bench.find('#source code');
  let shown = bench.step.starter[bench.state.active];
  bench.watch(['files', 'active'], ({ files, active }) => {
    if (!code.isConnected || files[active] === shown) return;
    shown = files[active] ?? '';
    fill(code, ...shown.split('\n').map((line) => h('span', { class: 'line' }, `${line}\n`)));
  });
  bench.watch(['active'], ({ active }) => {
    const line = code.children[taskLine(bench.step, active) - 1] as HTMLElement | undefined;
    const view = code.parentElement;
    if (line && view) view.scrollTop = scrollFor(line.offsetTop, view.clientHeight);
  });
}
