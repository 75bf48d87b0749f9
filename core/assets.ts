/** Where the site finds what the host makes for it. Paths are relative to the site's base. */
export type Version = 'starter' | 'solution';

export const ASSETS = {
  /** The script that starts every frame. */
  frame: 'play/frame.js',
  /** The check runner, loaded only into the frames that check. */
  checker: 'play/checker.js',
  /** The Inspect panel's probe, loaded only into frames that start while the panel is open. */
  inspector: 'play/inspector.js',
  /** The in-page compiler's worker, and the one in which that runs its tools. */
  rustcWorker: 'play/rustc-worker.js',
  rustcRunner: 'play/rustc-runner.js',
  rustcUnpacker: 'play/rustc-unpacker.js',
  /** A `CompileResponse`. */
  prebuilt: (step: string, version: Version): string => `play/steps/${step}/${version}.json`,
  checks: (step: string): string => `play/steps/${step}/checks.js`,
  contract: (lesson: string): string => `play/contracts/${lesson}.js`,
  /** The `Files` that an exported project needs beside the step's own. */
  exportFiles: (lesson: string): string => `play/export/${lesson}.json`,
  library: (name: string): string => `play/libraries/${name}.js`,
} as const;
