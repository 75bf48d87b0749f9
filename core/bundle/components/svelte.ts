import type { ComponentJob, ComponentParts } from '../types.ts';

type Compile = (
  source: string,
  options: object,
) => { js: { code: string }; css?: { code: string | null } | null };

/** What is used of `svelte/compiler`, in versions 3 to 5. */
interface Svelte {
  VERSION: string;
  compile: Compile;
  compileModule: Compile;
}

export function compileSvelte(svelte: Svelte, { path, source }: ComponentJob): ComponentParts {
  const filename = path;
  if (!path.endsWith('.svelte'))
    return { main: svelte.compileModule(source, { filename }).js.code };
  const apart = parseInt(svelte.VERSION) < 4 ? false : 'external';
  const { js, css } = svelte.compile(source, { filename, css: apart });
  return css?.code ? { main: `${js.code}\nimport '#css';`, css: css.code } : { main: js.code };
}
