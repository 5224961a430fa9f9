import { defineConfig } from 'vitest/config';

/** Suites that need more than Node. Each is a folder of test/suites, and an npm script. */
const suites = ['collector', 'corpus', 'servers', 'terminal', 'install'];

export default defineConfig({
  test: {
    globalSetup: 'test/helpers/build.ts',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/suites/**'],
          isolate: false,
          testTimeout: 60_000,
        },
      },
      ...suites.map((name) => ({
        test: { name, include: [`test/suites/${name}/**/*.test.ts`], testTimeout: 600_000, hookTimeout: 600_000 },
      })),
    ],
  },
});
