import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,host,site}/**/*.test.ts'],
    // Some tests run the real compiler, which may first have to build a set of dependencies.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
