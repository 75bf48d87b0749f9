/** Reads the bodies that a class's routes are sent. */
import { z } from 'zod';
import { findStep } from '../../core/course/find.ts';
import type { Course } from '../../core/course/types.ts';
import { UserError } from '../../core/errors.ts';
import { parseFiles } from '../../core/work/fields.ts';
import { CLASS_LIMITS, type SyncRequest } from '../../core/workshop/protocol.ts';

const stepId = z.string().max(200);

const joinSchema = z.object({
  code: z
    .string()
    .max(40)
    .transform((code) => code.replace(/[\s-]/g, '').toUpperCase()),
  nickname: z
    .string()
    .transform((name) => name.normalize().replace(/\s+/g, ' ').trim())
    .refine((name) => /[\p{L}\p{N}\p{S}]/u.test(name), 'type a nickname')
    .refine(
      (name) => [...name].length <= CLASS_LIMITS.nickname,
      `it can have at most ${CLASS_LIMITS.nickname} characters`,
    )
    // Such characters would let one name pass for another. The joiners belong to emoji and scripts.
    .refine(
      (name) => !/(?!\u200c|\u200d)[\p{Cc}\p{Cf}\p{Cs}]/u.test(name),
      'it has an invisible character',
    ),
});

const problemSchema = z.object({
  kind: z.enum(['compile', 'check', 'crash']),
  code: z.string().max(60).optional(),
  text: z.string().transform((text) => text.slice(0, CLASS_LIMITS.problem)),
});

const reportSchema = z.object({
  step: stepId,
  files: z.record(z.string(), z.string()),
  progress: z.enum(['passed', 'done']).optional(),
  run: z.object({ problem: problemSchema.optional() }).optional(),
});

const syncSchema = z.object({
  step: stepId.optional(),
  work: z.array(reportSchema).max(CLASS_LIMITS.stepsInOneSync).optional(),
  hand: z.boolean().optional(),
});

function read<T>(schema: z.ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const { path = [], message = '' } = result.error.issues[0] ?? {};
  throw new UserError(`The ${path.join('.').slice(0, 80) || 'body'} will not do: ${message}.`);
}

export const readJoin = (body: unknown): z.infer<typeof joinSchema> => read(joinSchema, body);

export function readSync(body: unknown, course: Course): SyncRequest {
  const request = read(syncSchema, body);
  if (request.step !== undefined) findStep(course, request.step);
  // What is saved must be fit to export as a work file.
  for (const { step, files } of request.work ?? []) parseFiles(files, findStep(course, step).id);
  return request;
}

export function readInvitation(body: unknown, course: Course): string {
  return findStep(course, read(z.object({ step: stepId }), body).step).id;
}
