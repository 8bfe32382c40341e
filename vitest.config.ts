import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // Generous, because these only catch hangs: speed is for the benchmarks to judge.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads built files as they are.
    server: { deps: { external: [/\/dist\//] } },
  },
});
