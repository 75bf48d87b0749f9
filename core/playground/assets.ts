/** What the site loads for the playground, beside `ASSETS`. */
import { ASSETS } from '../assets.ts';
import { PLAYGROUND } from '../protocol.ts';

export const PLAYGROUND_ASSETS = {
  /** Every `Sample`. */
  samples: 'playground/samples.json',
  /** The `CompileResponse` of a sample. */
  prebuilt: (sample: string): string => ASSETS.prebuilt(`${PLAYGROUND}/${sample}`, 'starter'),
  /** The names of the features of web-sys. */
  webSysFeatures: 'play/web-sys-features.json',
  /** Runs a crate's tests inside a frame. */
  tester: 'play/tester.js',
  /** Records a program for Trace, inside a frame. */
  tracer: 'play/tracer.js',
  /** Starts a project's frame, in place of `ASSETS.frame`. */
  frame: 'play/project-frame.js',
  /** Runs Vue's or Svelte's compiler, inside a frame. */
  components: 'play/components.js',
  sassWorker: 'play/sass-worker.js',
  /** `NpmSettings`. */
  npm: 'play/npm.json',
} as const;
