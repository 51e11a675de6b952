import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests/browser',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // Each test has its own extension and servers, so any two can run together.
  fullyParallel: true,
  // Much of a test is waiting for a provider or a timer, which leaves room for more workers than there are cores.
  workers: Math.min(availableParallelism() + 2, 8),
  // Chromium's renderer has been seen to crash under the driver, rarely. A test that needed a retry is listed as flaky.
  retries: process.env.CI ? 2 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
