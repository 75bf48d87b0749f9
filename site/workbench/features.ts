/** What plugs into the workbench. Each is fetched after the demo has started, if it is wanted. */
import { MANIFEST } from '../../core/files.ts';
import { isPageTypeScript } from '../typescript/paths.ts';
import { readIdentity } from '../workshop/identity.ts';
import { compiler } from './compiler.ts';
import type { Workbench } from './workbench.ts';

export interface Feature {
  /** The module's default export is called once for each visit to a step. */
  load(): Promise<{ default(bench: Workbench): unknown }>;
  /** Asked once the compiler's health is known. */
  when?(bench: Workbench): boolean;
}

const hasRust = ({ step }: Workbench): boolean => MANIFEST in step.starter;
const hasTypeScript = ({ step }: Workbench): boolean =>
  Object.keys(step.starter).some(isPageTypeScript);
const noOwnServer = (): boolean => !compiler.health || compiler.remote;

export const FEATURES: Feature[] = [
  { load: () => import('./editor/index.ts') },
  { load: () => import('./features/solution.ts') },
  { load: () => import('../inspect/index.ts') },
  { load: () => import('./features/add-file.ts') },
  { load: () => import('./features/share.ts') },
  { load: () => import('./features/download.ts') },
  { load: () => import('./features/drop.ts'), when: hasRust },
  { load: () => import('../analyzer/tools.ts'), when: hasRust },
  { load: () => import('../analyzer/index.ts'), when: hasRust },
  { load: () => import('../typescript/index.ts'), when: hasTypeScript },
  {
    load: () => import('../workshop/in-class.ts'),
    when: () => !!compiler.health?.workshop || !!readIdentity('learner'),
  },
  { load: () => import('../workshop/pair.ts'), when: noOwnServer },
];
