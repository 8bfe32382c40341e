import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // These need two more browsers, so only .ci/run runs them.
    exclude: ['tests/engines/**'],
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Generous, because these only catch hangs: speed is for the benchmarks to judge.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads built files as they are.
    server: { deps: { external: [/\/dist\//] } },
  },
});
