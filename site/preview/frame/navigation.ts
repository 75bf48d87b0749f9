/** Gives back what the sandbox takes from an ordinary page: forms, and links within it. */
import { ORIGIN } from './files.ts';

function submit(form: HTMLFormElement, submitter?: HTMLElement | null): void {
  if (!form.noValidate && !form.reportValidity()) return;
  form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter }));
}

const SUBMITS = 'button:not([type=button], [type=reset]), input[type=submit]';

export function restoreNavigation(): void {
  document.head.append(Object.assign(document.createElement('base'), { href: ORIGIN }));
  HTMLFormElement.prototype.requestSubmit = function (submitter) {
    submit(this, submitter);
  };

  addEventListener('click', (event) => {
    if (event.defaultPrevented || !(event.target instanceof Element)) return;
    const button = event.target.closest<HTMLButtonElement>(SUBMITS);
    const href = event.target.closest('a[href]')?.getAttribute('href');
    if (!button?.form && !href) return;
    event.preventDefault();
    if (button?.form) submit(button.form, button);
    // Replacing keeps the program's links out of the site's Back button.
    else if (href?.startsWith('#')) location.replace(`about:srcdoc${href}`);
    else console.warn(`The playground does not follow links: ${href}`);
  });

  addEventListener('keydown', (event) => {
    const { target, key, isComposing, defaultPrevented } = event;
    if (key !== 'Enter' || isComposing || defaultPrevented) return;
    if (!(target instanceof HTMLInputElement) || !target.form || target.type === 'button') return;
    event.preventDefault();
    const button = target.form.querySelector<HTMLElement>(SUBMITS);
    if (button) button.click();
    else submit(target.form);
  });
}
