/** Puts the project's `index.html` into the frame, and runs its scripts. */
import { PAGE } from '../../../core/files.ts';
import { ORIGIN, resolve, scriptUrl } from './files.ts';
import type { Runtime } from './runtime.ts';

function pathOf(element: Element, attribute: string): string {
  const url = element.getAttribute(attribute) ?? '';
  return resolve(url, PAGE) ?? url;
}

async function runClassic(source: string, path: string): Promise<void> {
  const script = document.createElement('script');
  script.src = scriptUrl(source, path);
  // Glue for `no-modules` finds its wasm from `document.currentScript.src`.
  Object.defineProperty(script, 'src', { value: ORIGIN + path });
  await new Promise((done) => {
    script.onload = script.onerror = done;
    document.head.append(script);
  });
}

export async function startPage({ files, linker }: Runtime): Promise<void> {
  const page = new DOMParser().parseFromString(files.text(PAGE), 'text/html');
  for (const link of page.querySelectorAll('link')) {
    const path = pathOf(link, 'href');
    if (link.rel !== 'stylesheet') link.remove();
    else if (!files.has(path))
      console.error(`${PAGE} links ${path}, and the project has no such file`);
    else
      link.replaceWith(
        Object.assign(page.createElement('style'), { textContent: files.text(path) }),
      );
  }
  for (const image of page.querySelectorAll('img')) {
    const path = pathOf(image, 'src');
    if (files.has(path)) image.src = URL.createObjectURL(files.blob(path));
  }

  // Scripts from a parser of this kind never run by themselves.
  const scripts = [...page.scripts].filter(({ type }) => /^(|module|text\/javascript)$/.test(type));
  for (const { name, value } of page.documentElement.attributes) {
    document.documentElement.setAttribute(name, value);
  }
  document.head.append(...page.head.childNodes);
  document.body.replaceWith(page.body);

  const isModule = ({ type }: HTMLScriptElement): boolean => type === 'module';
  const running: Promise<unknown>[] = [];
  for (const script of [...scripts.filter((one) => !isModule(one)), ...scripts.filter(isModule)]) {
    const inline = script.hasAttribute('src') ? undefined : script.text;
    const path = inline === undefined ? pathOf(script, 'src') : PAGE;
    if (isModule(script)) running.push(linker.import(path, inline).catch(reportError));
    else await runClassic(inline ?? files.text(path), path);
  }
  await Promise.all(running);
  document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
  dispatchEvent(new Event('load'));
}
