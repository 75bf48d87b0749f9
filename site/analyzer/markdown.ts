import type { monaco } from '../workbench/editor/monaco.ts';

/** The learner's own files, and not the libraries that Go to Definition shows. */
export const RUST_FILES = { language: 'rust', scheme: 'file' };

/** A link from one item's docs to another, such as [`Vec`] or [`Vec`](crate::Vec). */
const ITEM_LINK = /\[(`[^`\]]+`)\](\((?!https?:)[^)]*\)|\[[^\]]*\]|(?![(:]))/g;

/** It would be set as large as the page's own. */
const HEADING = /^#{1,3} (.+)$/gm;

/** Docs as Monaco shows them. Links between items lead nowhere here, so only their text is kept. */
export function docs(markdown: string | null): monaco.IMarkdownString | undefined {
  if (!markdown) return undefined;
  const value = markdown.replace(ITEM_LINK, '$1').replace(HEADING, '**$1**');
  // A picture in shared code's docs would make the page fetch any address, so an unseen character
  // breaks it up. With no address in sight, `vec![…]` is left fit to be copied.
  return { value: /\][(:]/.test(value) ? value.replaceAll('![', '!\u2060[') : value };
}
