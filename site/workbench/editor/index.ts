/** Puts an editor in the place of the highlighted source: Monaco, or a plain text box. */
import { addSwitch } from '../switches.ts';
import type { Workbench } from '../workbench.ts';
import { plainEditor } from './plain.ts';

export default async function showEditor(bench: Workbench): Promise<void> {
  let plain: HTMLElement | undefined;
  let rich: Promise<HTMLElement> | undefined;
  let wantsPlain = false;

  async function loadMonaco(): Promise<HTMLElement> {
    try {
      const { attachEditor } = await import('./editor.ts');
      bench.signal.throwIfAborted();
      return attachEditor(bench);
    } catch {
      const text = 'The code editor could not be loaded, so this is the plain one.';
      bench.notify({ id: 'editor', tone: 'warning', text });
      return (plain ??= plainEditor(bench));
    }
  }

  async function show(): Promise<void> {
    const asked = wantsPlain;
    const element = asked ? (plain ??= plainEditor(bench)) : await (rich ??= loadMonaco());
    if (asked !== wantsPlain || bench.signal.aborted) return;
    bench.find('#source').replaceChildren(element);
    // A request that came before the editor did.
    const { reveal, active } = bench.state;
    if (reveal?.file === active) bench.set({ reveal: { ...reveal } });
  }

  await new Promise((resolve) => {
    addSwitch(bench, 'plain-editor', 'Plain text editor', false, (on) => {
      wantsPlain = on;
      resolve(show());
    });
  });
}
