/**
 * Swaps only `#page` between pages. Astro's own swap would also replace the head and the body, and
 * with them the styles and live regions that Monaco put there.
 */
import { swapFunctions } from 'astro:transitions/client';
import { find } from './dom.ts';

function swapPage(next: Document): void {
  swapFunctions.deselectScripts(next);
  document.title = next.title;
  const present = new Set([...document.head.children].map((element) => element.outerHTML));
  for (const link of next.head.querySelectorAll('link[rel=stylesheet]')) {
    if (!present.has(link.outerHTML)) document.head.append(link);
  }
  document.querySelector('.astro-route-announcer')?.remove();
  find(document, '#page').replaceWith(find(next, '#page'));
  document.querySelector<HTMLElement>('#content')?.focus({ preventScroll: true });
}

document.addEventListener('astro:before-swap', (event) => {
  // A cross-fade would hold the page still and swallow clicks while it ran.
  event.viewTransition.ready.catch(() => undefined);
  event.viewTransition.skipTransition();
  if (event.newDocument.querySelector('#page')) event.swap = () => swapPage(event.newDocument);
});
