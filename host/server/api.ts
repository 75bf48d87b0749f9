import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { findStep } from '../../core/course/find.ts';
import type { Course, Step } from '../../core/course/types.ts';
import { messageOf, UserError } from '../../core/errors.ts';
import { MANIFEST, type Files } from '../../core/files.ts';
import {
  LIMITS,
  TOOL_NAMES,
  type CompileResponse,
  type Health,
  type ToolName,
} from '../../core/protocol.ts';
import type { Compiler } from '../compiler/compiler.ts';
import { checkFiles, parseRequest, TooLarge } from '../compiler/request.ts';
import { VERSION } from '../paths.ts';
import { currentTask } from '../system/progress.ts';
import { availableTools } from '../tools/programs.ts';
import { useTool } from '../tools/tools.ts';

export interface ApiState {
  course: Course;
  compiler: Compiler;
  /** Why Rust edits cannot be compiled, if they cannot. */
  unavailable?: string;
}

/** The tools share the compile route, and with it every limit. */
const ACTION = `/:action{(?:${['compile', ...TOOL_NAMES].join('|')})}` as const;

const CANCELLED: CompileResponse = { ok: false, cancelled: true, diagnostics: [], hints: [] };

function readRequest(text: string, course: Course): { step: Step; files: Files; learner?: string } {
  let body: unknown;
  try {
    body = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new UserError(`The body is not JSON: ${messageOf(error)}`);
  }
  const request = parseRequest(body);
  const step = findStep(course, request.step);
  if (!(MANIFEST in step.starter)) throw new UserError(`${step.id} has no Rust to compile.`);
  const files = { ...step.starter, ...request.files };
  checkFiles(files);
  return { step, files, learner: request.learner };
}

export function api(state: ApiState): Hono {
  const app = new Hono();
  const newest = new Map<string, AbortController>();

  app.get('/health', async (c) => {
    const health: Health = {
      name: 'rockpool',
      version: VERSION,
      compile: !state.unavailable,
      preparing: currentTask(),
      reason: state.unavailable,
      tools: state.unavailable ? [] : await availableTools(),
      limits: LIMITS,
    };
    return c.json(health, 200, { 'Cache-Control': 'no-store' });
  });

  const error = `The request is larger than the limit of ${LIMITS.requestBytes / 1024} KiB.`;
  app.use(bodyLimit({ maxSize: LIMITS.requestBytes, onError: (c) => c.json({ error }, 413) }));

  app.post(ACTION, async (c) => {
    let request;
    try {
      request = readRequest(await c.req.text(), state.course);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return c.json({ error: error.message }, error instanceof TooLarge ? 413 : 400);
    }
    if (state.unavailable) return c.json({ error: state.unavailable }, 503);

    const { step, files } = request;
    const action = c.req.param('action') as 'compile' | ToolName;
    // The compile that follows an edit must not cancel that learner's Format.
    const learner = request.learner && `${action} ${request.learner}`;
    const controller = new AbortController();
    const { signal } = controller;
    c.req.raw.signal.addEventListener('abort', () => controller.abort());
    if (learner) {
      newest.get(learner)?.abort();
      newest.set(learner, controller);
    }
    try {
      const options = { signal };
      if (action === 'compile') return c.json(await state.compiler.compile(files, step, options));
      return c.json(await useTool(action, state.compiler, files, step, options));
    } catch (error) {
      if (signal.aborted) return c.json(CANCELLED);
      throw error;
    } finally {
      if (learner && newest.get(learner) === controller) newest.delete(learner);
    }
  });

  app.all(ACTION, (c) => c.json({ error: 'Use POST.' }, 405, { Allow: 'POST' }));
  app.all('*', (c) => c.json({ error: 'There is no such route.' }, 404));
  return app;
}
