import { defaultExclude, defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: mode === 'quick' ? ['**/*.slow.test.ts'] : defaultExclude,
    globalSetup: 'test/support/build.ts',
    setupFiles: 'test/support/seed.ts',
    // Vitest would leave one core unused, which on a small machine is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
