/** `<rock-workbench>`: wires the parts of a step's page together. */
import { defineElement, find } from '../client/dom.ts';
import { notifyError } from '../client/notices.ts';
import { writeSetting } from '../storage/settings.ts';
import { startAutoRun } from './auto-run.ts';
import { compiler } from './compiler.ts';
import { keepDraft } from './draft.ts';
import { FEATURES } from './features.ts';
import { guardAgainstHangs } from './hang-guard.ts';
import { showChecks } from './panels/checks.ts';
import { showConsole } from './panels/console.ts';
import { showFiles } from './panels/files.ts';
import { arrangePanes } from './panels/layout.ts';
import { showProblems } from './panels/problems.ts';
import { showStage } from './panels/stage.ts';
import { showStatus } from './panels/status.ts';
import { startRunner } from './runner.ts';
import type { StepData } from './state.ts';
import { WHY } from './wording.ts';
import { Workbench } from './workbench.ts';

/** A first build on a new machine takes a while, and the editor should not wait for all of it. */
const DEMO_WAIT_MS = 4000;

async function loadFeatures(bench: Workbench): Promise<void> {
  await compiler.refresh();
  const wanted = FEATURES.filter((feature) => feature.when?.(bench) ?? true);
  const load = wanted.map(async (feature) => {
    const { default: start } = await feature.load();
    if (!bench.signal.aborted) await start(bench);
  });
  await Promise.all(load.map((loading) => loading.catch(notifyError)));
}

let demoHasRun = false;

/** Settles when the demo has started or will not, or when the learner reaches for the editor. */
function demoSettled(bench: Workbench): Promise<void> {
  return new Promise((resolve) => {
    // Later steps find everything loaded already.
    if (demoHasRun) resolve();
    bench.on('frame', ({ type }) => type === 'started' && resolve());
    bench.watch(['idle', 'reveal'], ({ idle, reveal }) => (idle || reveal) && resolve());
    bench.find('.editor').addEventListener('pointerdown', () => resolve());
    setTimeout(resolve, DEMO_WAIT_MS);
  });
}

defineElement('rock-workbench', (root, signal) => {
  const step = JSON.parse(find(root, '[data-step]').textContent) as StepData;
  step.solution = { ...step.starter, ...step.solution };
  const bench = new Workbench(root, step, signal);
  writeSetting('last-step', step.id);
  compiler.poll(signal);

  keepDraft(bench);
  const hungBefore = guardAgainstHangs(bench);
  const parts = [arrangePanes, showFiles, showChecks, showProblems, showStage, showConsole];
  for (const start of [...parts, showStatus, startAutoRun]) start(bench);
  startRunner(bench, compiler.refresh());

  // A share link decides for itself what is shown, once its feature has loaded.
  const held = location.hash.startsWith('#share=') ? WHY.stopped : hungBefore && WHY.held;
  if (held) bench.set({ idle: held, checks: { state: 'waiting', why: held } });
  else bench.emit('run', { automatic: true });

  void demoSettled(bench).then(async () => {
    demoHasRun = true;
    await loadFeatures(bench);
    root.dataset.ready = '';
  });
});
