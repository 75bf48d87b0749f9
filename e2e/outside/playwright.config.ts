import { defineConfig } from '@playwright/test';
import { ensureBrowser } from '../../host/browser/find.ts';

export default defineConfig({
  // Not `.spec.ts`, which would put these among the quick tests.
  testMatch: '*.outside.ts',
  outputDir: '../../.build/outside',
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // On a new machine, a test may have the whole course or a desktop toolkit to build.
  timeout: 90 * 60_000,
  expect: { timeout: 120_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 120_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await ensureBrowser() },
  },
});
