import { ASSETS } from '../../core/assets.ts';
import { packageFiles, preparePage } from '../../core/page/prepare.ts';
import type { Diagnostic } from '../../core/protocol.ts';
import type { Project } from './messages.ts';
import type { LoadAsset, Program } from './types.ts';

/** What a frame needs to run the program, unless `diagnostics` says why it cannot. */
export async function prepareProject(
  program: Program,
  load: LoadAsset,
): Promise<{ script: string; project: Project; diagnostics: Diagnostic[] }> {
  const [script, page] = await Promise.all([load(ASSETS.frame), preparePage(program.files, load)]);
  const served = { ...page.served, ...(program.package && packageFiles(program.package)) };
  return {
    script,
    project: { served, glue: program.package?.glue },
    diagnostics: page.diagnostics,
  };
}
