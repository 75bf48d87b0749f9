import { test as base, expect, type Browser } from '@playwright/test';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureBrowser } from '../host/browser/find.ts';
import { ROOT } from '../host/paths.ts';
import { startServer, type ChildServer } from '../host/server/child.ts';
import { run } from '../host/system/process.ts';
import { Bench } from './support/bench.ts';
import { greet, hello, RIGHT, RUST, second } from './support/course.ts';
import { AxeBuilder } from '@axe-core/playwright';

/** Chromium finds this name on loopback, and gives it no secure context, as on a room's network. */
const LAPTOP = 'laptop.test';

interface Room {
  server: ChildServer;
  crashAndRestart(meanwhile: () => Promise<void>): Promise<void>;
}

const test = base.extend<{ room: Room }>({
  room: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const env = { ROCKPOOL_DATA: mkdtempSync(join(tmpdir(), 'class-')) };
      const start = (port: string) =>
        startServer(['--workshop', '--lessons', hello.lesson, '--port', port], env);
      const room: Room = {
        server: await start('0'),
        async crashAndRestart(meanwhile) {
          await room.server.stop('SIGKILL');
          await meanwhile();
          room.server = await start(new URL(room.server.url).port);
        },
      };
      await use(room);
      await room.server.stop();
      rmSync(env.ROCKPOOL_DATA, { recursive: true });
    },
    { timeout: 30 * 60_000 },
  ],
});

test.use({
  launchOptions: {
    executablePath: await ensureBrowser(),
    args: [`--host-resolver-rules=MAP ${LAPTOP} 127.0.0.1`],
  },
});

async function newPerson(browser: Browser, baseURL: string) {
  const context = await browser.newContext({ baseURL });
  await context.route('**/play/analyzer/index.json', (route) => route.fulfill({ status: 404 }));
  return new Bench(await context.newPage());
}

async function newLearner(browser: Browser, { server }: Room, nickname: string) {
  const learner = await newPerson(browser, server.url.replace('127.0.0.1', LAPTOP));
  await learner.page.goto(`join/#${server.code}`);
  await expect(learner.page.getByText('Other learners see none of it')).toBeVisible();
  await learner.page.getByLabel('Nickname').fill(nickname);
  await learner.button('Join').click();
  await expect(learner.button('Raise hand')).toBeVisible();
  await learner.open();
  return learner;
}

async function newTeacher(browser: Browser, { server }: Room) {
  const teacher = await newPerson(browser, server.url);
  await teacher.page.goto(`teach/#${server.teacherToken}`);
  await expect(teacher.page.locator('.join-code:visible')).toHaveText(server.code);
  return teacher;
}

test.afterEach(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

test('a teacher sees, helps and leads a learner over plain HTTP @served', async ({
  browser,
  room,
}) => {
  const nickname = '<i>one</i>';
  const teacher = await newTeacher(browser, room);
  const board = teacher.page;
  expect(board.url()).not.toContain(room.server.teacherToken);
  const learner = await newLearner(browser, room, nickname);
  expect(await learner.page.evaluate(() => isSecureContext)).toBe(false);

  await learner.write(RUST, greet('name.len()'));
  await expect(board.locator('[data-problems]')).toContainText(
    `E0308: mismatched types${nickname}`,
  );
  await learner.button('Raise hand').click();
  await expect(board.locator('[data-hands]')).toContainText(nickname);
  expect((await new AxeBuilder({ page: board }).analyze()).violations).toEqual([]);
  await teacher.button(`Done with ${nickname}`).click();
  await expect(learner.button('Raise hand')).toHaveAttribute('aria-pressed', 'false');

  await learner.write(RUST, RIGHT);
  await board.locator('tbody [data-status=passed]').click();
  await expect(board.getByRole('dialog')).toContainText('.concat()');
  const opening = board.context().waitForEvent('page');
  await board.getByRole('link', { name: 'Open and run their code' }).click();
  const visit = new Bench(await opening);
  await expect(visit.page.locator('.banners')).toContainText(`${nickname}’s latest code`);
  await expect(visit.program.locator('#greeting')).toContainText('Hello, ');
  expect(await visit.stored(`draft:${hello.id}`)).toBeNull();
  await visit.page.close();

  await board.goto(`present/${hello.lesson}/`);
  await expect(board.locator('.standing')).toContainText('1 passed');
  await expect(board.locator('.teacher-note:visible')).toBeVisible();
  await board.keyboard.press('ArrowRight');
  await expect(board.locator('.clock')).toContainText(`of ${second.minutes} min`);
  await teacher.button('Invite everyone').click();
  await learner.button('Go there').click();
  await expect(learner.page.getByRole('heading', { level: 1 })).toHaveText(second.title);
});

test('work done while the server is dead reaches the board, and grades @served', async ({
  browser,
  room,
}, { outputDir }) => {
  const learner = await newLearner(browser, room, 'one');
  const teacher = await newTeacher(browser, room);
  await room.crashAndRestart(async () => {
    await learner.write(RUST, RIGHT);
    await expect(learner.page.locator('#notices')).toContainText('out of reach');
    await expect(teacher.page.locator('main [role=alert]')).toContainText('does not answer');
  });
  await expect(learner.checks).toContainText('Step passed');
  await expect(learner.page.locator('#notices')).toBeEmpty();
  await expect(teacher.page.locator('tbody [data-status=passed]')).toHaveCount(1);

  const save = async (label: string) => {
    const [download] = await Promise.all([
      teacher.page.waitForEvent('download'),
      teacher.button(label).click(),
    ]);
    const path = join(outputDir, download.suggestedFilename());
    await download.saveAs(path);
    return path;
  };
  expect(readFileSync(await save('Export results'), 'utf8')).toContain(`one,${hello.id},passed`);
  const args = [
    join(ROOT, 'host/bin/rockpool.js'),
    'grade',
    await save('Export work'),
    '--format',
    'csv',
  ];
  const { status, stdout } = await run({ file: process.execPath, args });
  expect([status, stdout]).toEqual([0, expect.stringContaining(`one,${hello.id},passed`)]);
});

test('a visitor is led to join, and kept from the board @served', async ({ browser, room }) => {
  const visitor = await newPerson(browser, room.server.url);
  await visitor.page.goto('teach/');
  await expect(visitor.page.locator('main [role=alert]')).toContainText(
    'needs the teacher’s address',
  );
  await visitor.open();
  await visitor.write(RUST, RIGHT);
  await visitor.button('Join the class').click();
  await visitor.page.getByLabel('Class code').fill('AAAAAA');
  await visitor.page.getByLabel('Nickname').fill('late');
  await visitor.button('Join').click();
  await expect(visitor.page.locator('main [role=alert]')).toContainText('not the class code');
  expect((await new AxeBuilder({ page: visitor.page }).analyze()).violations).toEqual([]);
  await visitor.page.getByLabel('Class code').fill(room.server.code);
  await visitor.button('Join').click();
  await expect(visitor.checks).toContainText('Step passed');
});
