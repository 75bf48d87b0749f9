/** What each lesson's program keeps in its own `localStorage`. */
import { isTextRecord } from '../../core/work/fields.ts';
import { notify } from '../client/notices.ts';
import { records } from './store.ts';

type Items = Record<string, string>;

/** Programs share the browser's quota with the drafts, which matter more. */
const LIMIT = 100_000;

const programs = records<{ items: Items }>('program', ({ items }) => isTextRecord(items));

export function readProgramStorage(lesson: string): Items {
  return programs.read(lesson)?.items ?? {};
}

export function writeProgramStorage(lesson: string, items: Items): void {
  if (JSON.stringify(items).length > LIMIT) {
    const text = 'The program put over 100 kB in `localStorage`, which is not kept between runs.';
    notify({ id: 'program-storage', tone: 'warning', text });
  } else {
    programs.write(lesson, Object.keys(items).length > 0 ? { items } : undefined);
  }
}
