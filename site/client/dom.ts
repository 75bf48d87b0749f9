/** Builds elements. Strings become text nodes, so a learner's text is never read as HTML. */
export type Child = Node | string | false | undefined;

type Attributes = Record<string, string | boolean | undefined>;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'string') element.setAttribute(name, value);
    else if (value) element.setAttribute(name, '');
  }
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function button(label: Child, act: () => void, className = 'button'): HTMLButtonElement {
  const element = h('button', { type: 'button', class: className }, label);
  element.addEventListener('click', () => act());
  return element;
}

export function find<Found extends Element = HTMLElement>(
  root: ParentNode,
  selector: string,
): Found {
  const element = root.querySelector<Found>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

/** Plain text in which `backticks` mark code. */
export function withCode(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? h('code', {}, part) : part));
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Defines an element whose `start` runs each time it enters a page; `signal` ends when it leaves. */
export function defineElement(
  name: string,
  start: (element: HTMLElement, signal: AbortSignal) => void,
): void {
  customElements.define(
    name,
    class extends HTMLElement {
      #life?: AbortController;

      connectedCallback(): void {
        const { signal } = (this.#life = new AbortController());
        // The router sets the address just after it swaps the page in.
        queueMicrotask(() => signal.aborted || start(this, signal));
      }

      disconnectedCallback(): void {
        this.#life?.abort();
      }
    },
  );
}
