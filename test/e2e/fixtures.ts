import { test as base, expect } from '@playwright/test';
import { RunningApp } from './running-app.ts';

interface Fixtures {
  app: RunningApp;
  /** The studies that a screen starts unasked take most of a test's time, so only a test that looks at them has them. */
  unasked: boolean;
  /** Console errors, uncaught errors and requests to other hosts. Any that are left fail the test. */
  faults: string[];
}

/** Runs in the page. A route would do the same, but sends every request on a detour through the test's process. */
function holdBackStudies() {
  const send = window.fetch;
  window.fetch = (address, sent) =>
    send(String(address).replace(/\/(curve|stakes|certificate)\.start$/, '/$1.get'), sent);
}

/** Every test starts on the home screen of an empty library. */
export const test = base.extend<Fixtures>({
  unasked: [false, { option: true }],

  app: [
    async ({ page, faults, unasked }, use) => {
      if (!unasked) await page.addInitScript(holdBackStudies);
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
