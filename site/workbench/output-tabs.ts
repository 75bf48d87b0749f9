import { button, find, h } from '../client/dom.ts';
import { addTabKeys, markSelected } from './tab-keys.ts';

export interface OutputTab {
  /** To fill. It scrolls. */
  panel: HTMLElement;
  /** The tab's button, to hide while the tab has nothing to say. */
  tab: HTMLElement;
  select(): void;
  badge(text: string, tone?: 'good' | 'bad'): void;
}

export class OutputTabs {
  #root: HTMLElement;
  #tabs = new Map<string, { view: OutputTab; onToggle?: (shown: boolean) => void }>();
  selected?: string;

  constructor(root: HTMLElement) {
    this.#root = root;
    addTabKeys(find(root, '[role=tablist]'));
  }

  /** `onToggle` hears when the tab is shown or left, so that its work can wait until it is seen. */
  add(id: string, label: string, onToggle?: (shown: boolean) => void): OutputTab {
    const select = (): void => this.select(id);
    const mark = h('span', { class: 'badge' });
    const tab = button(label, select, 'tab');
    tab.append(' ', mark);
    tab.id = `tab-${id}`;
    tab.setAttribute('role', 'tab');
    tab.setAttribute('aria-controls', `panel-${id}`);
    markSelected(tab, false);
    const panel = h('div', {
      id: `panel-${id}`,
      class: 'panel',
      role: 'tabpanel',
      tabindex: '0',
      'aria-labelledby': tab.id,
      hidden: true,
    });
    find(this.#root, '[role=tablist]').append(tab);
    this.#root.append(panel);

    const badge: OutputTab['badge'] = (text, tone) => {
      mark.textContent = text;
      mark.dataset.tone = tone ?? '';
    };
    const view = { panel, tab, select, badge };
    this.#tabs.set(id, { view, onToggle });
    return view;
  }

  select(id: string): void {
    const before = this.selected;
    if (id === before || !this.#tabs.has(id)) return;
    this.selected = id;
    for (const [other, { view, onToggle }] of this.#tabs) {
      markSelected(view.tab, other === id);
      view.panel.hidden = other !== id;
      if (other === id || other === before) onToggle?.(other === id);
    }
  }
}
