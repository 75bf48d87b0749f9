/** Style sheets that need a tool: Sass, and Tailwind. */
import { textOf } from '../files.ts';
import type { Job } from './job.ts';
import { TAILWIND } from './tailwind.ts';

export const isSass = (path: string): boolean => /\.s[ac]ss$/.test(path);

/** A sheet that is a part of a component. `syntax` is its `lang`. */
interface Block {
  text: string;
  syntax: string;
}

async function fromSass(
  { files, tools, report }: Job,
  path: string,
  block?: Block,
): Promise<string> {
  const sheets = Object.entries(files).filter(([one]) => isSass(one) || one.endsWith('.css'));
  const name = block ? `${path}.${block.syntax}` : path;
  if (block) sheets.push([name, block.text]);
  const result = await tools.sass(Object.fromEntries(sheets), name);
  if (typeof result === 'string') return result;
  const { error, span } = result;
  report.error(error, span?.file === name ? { ...span, file: path } : span);
  return '';
}

/** The CSS for one of the project's style sheets, or for a block of the component at `path`. */
export async function cssOf(job: Job, path: string, block?: Block): Promise<string> {
  const css = isSass(block ? `.${block.syntax}` : path)
    ? await fromSass(job, path, block)
    : (block?.text ?? textOf(job.files[path]) ?? '');
  const own = css.replace(TAILWIND, '');
  if (own !== css) job.tailwind.push(own);
  return own;
}
