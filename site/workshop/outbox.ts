/** What the class has not been told yet. The browser's own drafts are the record, so none is lost. */
import { LIMITS } from '../../core/protocol.ts';
import { CLASS_LIMITS, type StepReport } from '../../core/workshop/protocol.ts';
import { readWork } from '../storage/work.ts';

/** A character can take three bytes on its way. */
const BATCH_CHARACTERS = LIMITS.requestBytes / 4;

const contentOf = ({ files, progress }: StepReport): string => JSON.stringify([files, progress]);

export class Outbox {
  readonly #sent = new Map<string, string>();
  readonly #runs = new Map<string, StepReport['run']>();

  noteRun(step: string, run: StepReport['run']): void {
    this.#runs.set(step, run);
  }

  next(most: number = CLASS_LIMITS.stepsInOneSync): StepReport[] {
    const { steps } = readWork();
    const batch: StepReport[] = [];
    let size = 0;
    for (const step of new Set([
      ...this.#runs.keys(),
      ...this.#sent.keys(),
      ...Object.keys(steps),
    ])) {
      const { files = {}, progress } = steps[step] ?? {};
      const report = { step, files, progress, run: this.#runs.get(step) };
      const content = contentOf(report);
      if (!report.run && this.#sent.get(step) === content) continue;
      size += content.length;
      if (batch.length > 0 && (size > BATCH_CHARACTERS || batch.length >= most)) break;
      batch.push(report);
    }
    return batch;
  }

  settle(batch: StepReport[]): void {
    for (const report of batch) {
      this.#sent.set(report.step, contentOf(report));
      if (this.#runs.get(report.step) === report.run) this.#runs.delete(report.step);
    }
  }

  /** For a server that may have missed what it was told, or may be a new class. */
  sendAllAgain(): void {
    for (const step of this.#sent.keys()) this.#sent.set(step, '');
  }
}
