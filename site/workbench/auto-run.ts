/** When a run starts: on a pause in typing, on request, and when a compiler turns up. */
import { readSetting } from '../storage/settings.ts';
import { compiler } from './compiler.ts';
import { addSwitch } from './switches.ts';
import { WHY } from './wording.ts';
import type { Workbench } from './workbench.ts';

const PAUSE_MS = 600;

export function startAutoRun(bench: Workbench): void {
  const { signal } = bench;
  const run = (): void => bench.emit('run', { automatic: true });
  let timer: number | undefined;
  const wait = (): void => clearTimeout(timer);

  bench.on('edit', () => {
    wait();
    if (readSetting('run-on-pause') === false) return;
    timer = window.setTimeout(() => {
      bench.set({ view: 'mine' });
      run();
    }, PAUSE_MS);
  });
  bench.on('run', wait);
  bench.on('stop', wait);
  bench.onLeave(wait);

  const runMine = (): void => {
    bench.set({ view: 'mine' });
    bench.run();
  };
  bench.find('[data-run]').addEventListener('click', runMine);
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    // On a link, the same keys open a new tab.
    if (event.target instanceof HTMLAnchorElement) return;
    event.preventDefault();
    event.stopPropagation();
    runMine();
  };
  addEventListener('keydown', onKey, { capture: true, signal });

  compiler.watch(() => {
    const { checks, busy, view, running } = bench.state;
    const uncompiled = checks.state === 'waiting' && checks.why === WHY.notCompiled;
    if (compiler.available && (uncompiled || running?.borrowed) && !busy && view === 'mine') run();
  }, signal);

  addSwitch(bench, 'run-on-pause', 'Run when I pause typing', true);
}
