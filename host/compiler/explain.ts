import type { Files } from '../../core/files.ts';
import { hintsForDiagnostics } from '../../core/hints/index.ts';
import type { Diagnostic, Hint } from '../../core/protocol.ts';

export async function explain(diagnostics: Diagnostic[], files: Files): Promise<Hint[]> {
  return hintsForDiagnostics(diagnostics, files);
}
