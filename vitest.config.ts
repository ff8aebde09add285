import { defineConfig } from 'vitest/config';

const setupFiles = ['test/support/seed.ts'];

export default defineConfig({
  // Vite leaves .cts files untranslated unless told.
  oxc: { include: /\.[cm]?ts$/ },
  test: {
    // The default leaves one processor idle, which on a small machine is half of them.
    maxWorkers: '100%',
    globalSetup: ['test/support/unicode-setup.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/corpus/**', 'test/browser/**', 'test/package/**', 'test/engines/**'],
          setupFiles,
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          fileParallelism: false,
        },
      },
      {
        extends: true,
        test: { name: 'corpus', include: ['test/corpus/**/*.test.ts'], setupFiles, testTimeout: 600_000 },
      },
      {
        extends: true,
        test: { name: 'engines', include: ['test/engines/**/*.test.ts'], setupFiles, testTimeout: 600_000 },
      },
      {
        extends: true,
        test: { name: 'package', include: ['test/package/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
      },
    ],
  },
});
