/** Files to and from the learner's disk. */
import { h } from './dom.ts';

export function saveFile(name: string, content: BlobPart, type: string): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  h('a', { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Opens the file picker. `attributes` are an `<input type="file">`'s. Cancelling gives no files. */
export function pickFiles(attributes: Record<string, string | boolean>): Promise<File[]> {
  const input = h('input', { type: 'file', hidden: true, ...attributes });
  document.body.append(input);
  return new Promise((resolve) => {
    const finish = (): void => {
      resolve([...(input.files ?? [])]);
      input.remove();
    };
    input.addEventListener('change', finish);
    input.addEventListener('cancel', finish);
    input.click();
  });
}
