/** The script that starts every frame, and every worker that a frame's program starts. */
import { startFrame } from './frame.ts';
import { explainNoDatabase } from './unavailable.ts';
import { startWorker } from './worker.ts';

explainNoDatabase();
if (typeof document === 'undefined') startWorker();
else startFrame(document.currentScript?.textContent ?? '');
