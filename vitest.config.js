import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/global-setup.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // The tests mostly wait for child processes.
    maxWorkers: 3,
    server: { deps: { external: [/\/dist\/library\//], inline: ['@actions/workflow-parser'] } },
  },
});
