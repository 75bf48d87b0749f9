import type { Hint } from '../../../core/protocol.ts';
import { h, withCode } from '../../client/dom.ts';

export function drawHint({ title, text }: Hint): HTMLElement {
  return h(
    'div',
    { class: 'explanation' },
    h('strong', {}, ...withCode(title)),
    h('p', {}, ...withCode(text)),
  );
}
