import { test as base, expect } from '@playwright/test';
import { RunningApp } from './running-app.ts';

interface Fixtures {
  app: RunningApp;
  /** Console errors, uncaught errors and requests to other hosts. Any that are left fail the test. */
  faults: string[];
}

/** Every test starts on the home screen of an empty library. */
export const test = base.extend<Fixtures>({
  app: [
    async ({ page, faults }, use) => {
      const app = new RunningApp();
      try {
        await page.goto(await app.start());
        await expect(page.getByText('None yet.')).toBeVisible();
        await use(app);
        await page.close();
      } finally {
        await app.remove();
      }
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  faults: async ({ page }, use) => {
    const faults: string[] = [];
    // Chromium reports each breach of the content security policy as a console error.
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (!/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(`Requested ${request.url()}`);
    });
    await use(faults);
  },
});

export { expect };
