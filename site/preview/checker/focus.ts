/** A focus that exists only within this frame. The real one must stay in the learner's editor. */
export function simulateFocus(): void {
  let focused: HTMLElement | undefined;
  const move = (next: HTMLElement | undefined): void => {
    const previous = focused?.isConnected ? focused : undefined;
    if (next === previous) return;
    focused = undefined;
    previous?.dispatchEvent(new FocusEvent('blur', { relatedTarget: next }));
    previous?.dispatchEvent(new FocusEvent('focusout', { bubbles: true, relatedTarget: next }));
    focused = next;
    next?.dispatchEvent(new FocusEvent('focus', { relatedTarget: previous }));
    next?.dispatchEvent(new FocusEvent('focusin', { bubbles: true, relatedTarget: previous }));
  };
  HTMLElement.prototype.focus = function () {
    if (this.matches(FOCUSABLE)) move(this);
  };
  HTMLElement.prototype.blur = function () {
    if (this === focused) move(undefined);
  };
  document.hasFocus = () => true;
  Object.defineProperty(document, 'activeElement', {
    get: () => (focused?.isConnected ? focused : document.body),
  });
}

export const FOCUSABLE =
  ':is(a[href], button, input, select, summary, textarea, [tabindex]):not(:disabled)';
