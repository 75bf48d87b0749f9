import type { Files } from '../../core/files.ts';
import { hintsForDiagnostics } from '../../core/hints/index.ts';
import type { Diagnostic, Hint } from '../../core/protocol.ts';
import { webSysHints } from './web-sys.ts';

export async function explain(diagnostics: Diagnostic[], files: Files): Promise<Hint[]> {
  // A hint that cannot be worked out must not cost the learner the error itself.
  const features = await webSysHints(diagnostics, files).catch(() => []);
  return [...features, ...hintsForDiagnostics(diagnostics, files)];
}
