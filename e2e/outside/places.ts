/** Folders and programs for tests that must not lean on the checkout. */
import { mkdir, rm } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import which from 'which';
import { CACHE, ROOT } from '../../host/paths.ts';
import { writeFiles } from '../../host/system/disk.ts';
import { output, type Command } from '../../host/system/process.ts';

const HOME = join(CACHE, 'outside');

/** Cargo's, which is kept from one run to the next. */
export const TARGET = join(HOME, 'target');

export async function emptyFolder(name: string): Promise<string> {
  const folder = join(HOME, name);
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  return folder;
}

export async function exportSolution(lesson: string): Promise<string> {
  const folder = await emptyFolder(lesson);
  const args = [join(ROOT, 'host/bin/rockpool.js'), 'export', lesson, folder, '--solution'];
  await output({ file: process.execPath, args });
  return folder;
}

/** A user's shell, with `node` as its Node and none of what `npm run` has added. */
export function shellWith(node: string): NodeJS.ProcessEnv {
  const added = /^npm_(package|lifecycle|command|config_local_prefix)|^(NODE|NODE_OPTIONS)$/;
  const env = Object.entries(process.env).filter(([name]) => !added.test(name));
  const path = process.env.PATH?.split(delimiter).filter((folder) => !folder.startsWith(ROOT));
  return { ...Object.fromEntries(env), PATH: [dirname(node), ...(path ?? [])].join(delimiter) };
}

export function npm(node: string, cwd: string, ...args: string[]): Command {
  return { file: which.sync('npm'), args, cwd, env: shellWith(node) };
}

/** The oldest Node that Rockpool supports. npm scripts run on a newer one. */
export async function node20(): Promise<string> {
  const cwd = join(HOME, 'node-20');
  const manifest = { dependencies: { node: '20' }, allowScripts: { node: true } };
  await writeFiles(cwd, { 'package.json': JSON.stringify(manifest) });
  await output(npm(process.execPath, cwd, 'install'));
  return join(cwd, 'node_modules/node/bin/node');
}
