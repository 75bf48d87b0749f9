/** What frames and workers have in common, and what a plugin gets to work with. */
import type { Project } from '../messages.ts';
import type { FrameEvent } from '../types.ts';
import { forwardConsole } from './console.ts';
import { forwardFaults } from './faults.ts';
import { ProjectFiles } from './files.ts';
import { installGuard } from './guard.ts';
import { watchInstances, type Instances } from './instances.ts';
import { Linker } from './linker.ts';

export type Emit = (event: FrameEvent) => void;

export interface Runtime {
  project: Project;
  files: ProjectFiles;
  linker: Linker;
  instances: Instances;
  emit: Emit;
  /** Set by a plugin. In each new worker, `source`'s export `inWorker` is given its runtime and `port`. */
  workerPlugin?(entry: string): { source: string; port: MessagePort } | undefined;
}

/** `base` is the file against which the program's relative URLs are resolved. */
export function createRuntime(project: Project, base: string, emit: Emit): Runtime {
  const files = new ProjectFiles(project.served);
  // A worker has a thread of its own, and may keep it for as long as it likes.
  const seconds = typeof document === 'undefined' ? Infinity : project.guardSeconds;
  const guard = seconds && project.guardSeconds ? installGuard(seconds, emit) : undefined;
  const instances = watchInstances(guard);
  files.serveFetch(base);
  forwardConsole(emit);
  forwardFaults(instances, emit);
  return { project, files, linker: new Linker(files), instances, emit };
}
