/** The class's part of the site's header: the hand, and who you are. */
import { button, h } from '../client/dom.ts';
import { openModal } from '../client/modal.ts';
import './hand.css';
import { PRIVACY } from './wording.ts';

function explain(nickname: string): void {
  openModal(
    'Your class',
    h('p', {}, 'You are in this class as ', h('b', {}, nickname), '.'),
    ...PRIVACY.map((text) => h('p', {}, text)),
  );
}

/** Does nothing if the header shows this already, so that the button keeps its focus. */
export function showHand(
  member: { nickname: string; up: boolean } | undefined,
  change: (up: boolean) => void,
): void {
  const tools = document.querySelector('.site-tools');
  if (!member) return tools?.querySelectorAll('[data-class]').forEach((part) => part.remove());

  let toggle = tools?.querySelector<HTMLElement>('.hand');
  if (!toggle) {
    const flip = (): void => change(toggle?.getAttribute('aria-pressed') !== 'true');
    toggle = button(
      h('span', { 'aria-hidden': 'true', class: 'hand-icon' }),
      flip,
      'button quiet hand',
    );
    toggle.append(h('span', { class: 'hand-label' }));
    toggle.setAttribute('aria-label', 'Raise hand');
    const about = button('What the teacher sees…', () => explain(member.nickname), 'menu-item');
    toggle.dataset.class = about.dataset.class = '';
    tools?.prepend(toggle);
    tools?.querySelector('.menu-body')?.append(about);
  }
  toggle.setAttribute('aria-pressed', String(member.up));
}
