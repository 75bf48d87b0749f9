import { parse } from 'yaml';
import type { z } from 'zod';
import { messageOf, UserError } from '../errors.ts';

/** A mistake in the course's content. */
export class CourseError extends UserError {
  constructor(file: string, problem: string) {
    super(`${file}: ${problem}`);
  }
}

export function parseYaml<T>(file: string, yaml: string, schema: z.ZodType<T>): T {
  let data: unknown;
  try {
    data = parse(yaml);
  } catch (error) {
    throw new CourseError(file, `${messageOf(error)}\nQuote text that holds ": " or " #".`);
  }
  const result = schema.safeParse(data, {
    error: (issue) => (issue.input === undefined ? 'is missing: add it' : undefined),
  });
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) =>
    path.length > 0 ? `\`${path.join('.')}\` ${message}` : message,
  );
  throw new CourseError(file, `${problems.join('; ')}. docs/writing-lessons.md lists the fields.`);
}

export function parseDocument<T>(
  file: string,
  text: string | undefined,
  schema: z.ZodType<T>,
): { meta: T; body: string } {
  if (text === undefined) throw new CourseError(file, 'is missing: every folder here needs one.');
  const [, yaml, body] = /^---\n(.*?)\n---\n(.*)$/s.exec(text) ?? [];
  if (yaml === undefined || body === undefined) {
    throw new CourseError(file, 'must begin with front matter between two lines of `---`.');
  }
  return { meta: parseYaml(file, yaml, schema), body };
}
