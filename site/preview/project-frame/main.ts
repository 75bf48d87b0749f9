/** Starts a project's frame and its workers: a lesson's frame, with what people's own pages also use. */
import { startFrame } from '../frame/frame.ts';
import { startWorker, type Extension } from '../frame/worker.ts';
import { serveAssets } from './assets.ts';
import { serveBlobWorkers } from './blob-workers.ts';
import { keepHabits } from './habits.ts';
import { provideLocation } from './location.ts';
import { openOutside, openPeers } from './outside.ts';
import { setUpServer } from './server.ts';
import { provideStores } from './stores.ts';

const prepare: Extension['prepare'] = (project, emit) => {
  setUpServer(project);
  openOutside(project.allowed ?? [], emit);
  provideLocation(project.address?.base);
  provideStores();
};

if (typeof document === 'undefined') startWorker({ prepare });
else {
  startFrame(document.currentScript?.textContent ?? '', {
    prepare,
    finish(runtime) {
      serveAssets(runtime);
      serveBlobWorkers(runtime);
      keepHabits(runtime);
      openPeers(runtime.project.allowed ?? [], runtime.emit);
    },
  });
}
