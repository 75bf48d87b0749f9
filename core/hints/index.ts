/** Plain-words explanations of the mistakes that learners make most. */
export { hintsForDiagnostics } from './compile.ts';
export { hintsForFault } from './runtime.ts';
