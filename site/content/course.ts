/** The course as the pages see it at build time. */
import { getCollection } from 'astro:content';
import type { Course, Lesson, Step } from '../../core/course/types.ts';

export const PART_NAMES: Record<Lesson['part'], { title: string; depth: string; about: string }> = {
  basics: {
    title: 'Basics',
    depth: 'The shallows',
    about: 'Call Rust from JavaScript, call back again, and learn what crosses between them.',
  },
  games: {
    title: 'Games',
    depth: 'The pool',
    about: 'Build things that move, a rule at a time, and then make them fast.',
  },
  beyond: {
    title: 'Beyond',
    depth: 'Open water',
    about: 'Threads of work, honest races, the bytes themselves, and shipping to real users.',
  },
};

let course: Promise<Course> | undefined;

export function getCourse(): Promise<Course> {
  // Every page asks, and each `getCollection` copies the whole course.
  course ??= getCollection('lessons').then((entries: { data: unknown }[]) =>
    entries.map(({ data }) => data as Lesson).sort((a, b) => a.folder.localeCompare(b.folder)),
  );
  return course;
}

export function duration(steps: Step[]): string {
  const minutes = steps.reduce((sum, step) => sum + step.minutes, 0);
  if (minutes < 100) return `${minutes} min`;
  return `${Math.round(minutes / 30) / 2} hours`;
}
