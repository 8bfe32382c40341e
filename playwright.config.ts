import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './tests/browser/chromium.ts';

const port = Number(process.env.GLASSBOX_TEST_PORT ?? 4400);

// Every test meets the built site under a sub-path, on a host that sets no special headers.
const base = '/courses/compilers/';
const baseURL = `http://127.0.0.1:${port}${base}`;

export default defineConfig({
  testDir: 'tests/browser',
  outputDir: 'test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    launchOptions: chromiumOptions(),
    serviceWorkers: 'block',
  },
  webServer: {
    command: `vite preview --host 127.0.0.1 --port ${port} --strictPort --base ${base}`,
    url: baseURL,
  },
});
