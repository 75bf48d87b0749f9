/** The todo lesson's exported app, built for the desktop and used on a virtual screen. */
import { expect, test } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ensureSystemPackages } from '../../host/system/apt.ts';
import { writeFiles } from '../../host/system/disk.ts';
import { output } from '../../host/system/process.ts';
import { ensureRust, WEB } from '../../host/toolchain/rust.ts';
import { ensureLinker } from '../../host/toolchain/tools.ts';
import { whileRunning } from './background.ts';
import { emptyFolder, exportSolution, TARGET } from './places.ts';

/** Those that the lesson tells its reader to install. */
const TO_BUILD = ['pkg-config', 'libwebkit2gtk-4.1-dev', 'libxdo-dev', 'libssl-dev'];
const TO_WATCH = ['xvfb', 'xdotool', 'scrot', 'fonts-dejavu-core'];

const EARLIER = { id: 1, title: 'Saved on an earlier day', done: true };

test('the todo app opens a window, and keeps its list in a file', async () => {
  await ensureSystemPackages([...TO_BUILD, ...TO_WATCH], 'The desktop test');
  await ensureLinker();
  const rust = await ensureRust(WEB);
  await output({
    file: rust.cargo,
    args: ['build', '--no-default-features', '--features', 'desktop'],
    cwd: await exportSolution('todo'),
    env: { ...rust.env, CARGO_TARGET_DIR: TARGET, CARGO_PROFILE_DEV_DEBUG: '0' },
  });

  const HOME = await emptyFolder('desktop-home');
  const list = '.local/share/rockpool-todo/todos.json';
  await writeFiles(HOME, { [list]: JSON.stringify({ version: 1, items: [EARLIER] }) });

  const xvfb = {
    file: 'Xvfb',
    args: ['-displayfd', '1', '-screen', '0', '480x520x24', '-nolisten', 'tcp'],
  };
  await whileRunning(xvfb, /^(\d+)\n/m, async (display) => {
    const env = { PATH: process.env.PATH, HOME, DISPLAY: `:${display}` };
    const xdotool = (...args: string[]): Promise<string> =>
      output({ file: 'xdotool', args, env }, { seconds: 120 });
    const picture = async (name: string, ...area: string[]): Promise<string> => {
      const path = test.info().outputPath(name);
      await output({ file: 'scrot', args: ['--overwrite', ...area, path], env });
      return readFile(path, 'base64');
    };
    // A second row pushes the buttons down into this part of the window.
    const belowOneRow = (): Promise<string> => picture('part.png', '--autoselect', '0,250,480,20');
    const app = { file: join(TARGET, 'debug/todo-desktop'), args: [], env };

    // The app logs its first save once the web view has drawn the list.
    await whileRunning(app, /saved.*count=1/, async () => {
      const window = await xdotool('search', '--sync', '--onlyvisible', '--name', '^Todo$');
      await xdotool('windowfocus', '--sync', window);
      await xdotool('mousemove', '--window', window, '100', '72', 'click', '1');
      await xdotool('type', '--delay', '100', 'Typed');
      const before = await belowOneRow();
      await xdotool('key', 'Return');
      await expect
        .poll(async () => JSON.parse(await readFile(join(HOME, list), 'utf8')).items)
        .toEqual([{ id: 2, title: 'Typed', done: false }, EARLIER]);
      await expect.poll(belowOneRow).not.toBe(before);
      await picture('window.png');
    });
  });
});
