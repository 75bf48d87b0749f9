import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../host/paths.ts';
import { run } from '../host/system/process.ts';
import { expectNoFaults, THEMES } from './support/axe.ts';
import { Bench } from './support/bench.ts';
import { greet, hello, RIGHT, RUST, second } from './support/course.ts';
import { newLearner, newPerson, newTeacher, test } from './support/room.ts';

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

test('a hand raised out of reach of the class outlasts a reload @served', async ({
  browser,
  room,
}) => {
  const learner = await newLearner(browser, room, 'one');
  const teacher = await newTeacher(browser, room);
  await learner.page.route('**/api/class/sync', (route) => route.abort());
  await learner.button('Raise hand').click();
  await learner.reload();
  await learner.page.unroute('**/api/class/sync');
  await expect(teacher.page.locator('[data-hands]')).toContainText('one');

  await teacher.button('Done with one').click();
  await expect(learner.button('Raise hand')).toHaveAttribute('aria-pressed', 'false');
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
  await visitor.page.getByLabel('Class code').fill(room.server.code);
  await visitor.button('Join').click();
  await expect(visitor.checks).toContainText('Step passed');
});

test("axe finds no fault on a class's pages, in either theme @served", async ({
  browser,
  room,
}) => {
  async function inBothThemes({ page }: Bench) {
    for (const colorScheme of THEMES) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await expectNoFaults(page);
    }
  }
  const visitor = await newPerson(browser, room.server.url);
  await visitor.page.goto('join/#AAAAAA');
  await visitor.page.getByLabel('Nickname').fill('late');
  await visitor.button('Join').click();
  await expect(visitor.page.locator('main [role=alert]')).toContainText('not the class code');
  await inBothThemes(visitor);

  const teacher = await newTeacher(browser, room);
  const board = teacher.page;
  await inBothThemes(teacher);
  const passing = await newLearner(browser, room, 'one');
  await passing.write(RUST, RIGHT);
  const failing = await newLearner(browser, room, 'two');
  await failing.write(RUST, greet('name.len()'));
  await failing.button('Raise hand').click();
  await expect(board.locator('[data-problems]')).toContainText('E0308');
  await expect(board.locator('[data-hands]')).toContainText('two');
  await expect(board.locator('tbody [data-status=passed]')).toBeVisible();
  await inBothThemes(teacher);
  await board.locator('tbody [data-status=passed]').click();
  await expect(board.getByRole('dialog')).toContainText('.concat()');
  await inBothThemes(teacher);

  await board.goto(`present/${hello.lesson}/`);
  await expect(board.locator('.standing')).toContainText('1 passed');
  await inBothThemes(teacher);
  await board.keyboard.press('ArrowRight');
  await teacher.button('Invite everyone').click();
  await expect(failing.button('Go there')).toBeVisible();
  await inBothThemes(failing);
});
