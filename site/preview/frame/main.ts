/** The script that starts every frame, and every worker that a frame's program starts. */
import { startFrame } from './frame.ts';
import { startWorker } from './worker.ts';

if (typeof document === 'undefined') startWorker();
else startFrame(document.currentScript?.textContent ?? '');
