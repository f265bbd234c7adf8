import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { LIBRARY_FILE } from '../../src-main/store/folder.ts';
import { expectAccessible } from './access.ts';
import { button, dropFiles, restart, stepLink } from './actions.ts';
import { expect, test } from './fixtures.ts';
import { village } from './rosters.ts';

// Nothing here goes by a translation's words, which may be corrected at any time.
async function switchTo(page: Page, language: 'system' | 'en' | 'de', lang: string) {
  await page.getByRole('banner').locator('[aria-haspopup=dialog]').click();
  const dialog = page.getByRole('dialog');
  await (language === 'system' ? dialog.getByRole('radio').first() : dialog.locator(`[value=${language}]`)).check();
  await dialog.getByRole('button').last().click();
  await expect(page.locator('html')).toHaveAttribute('lang', lang);
}

test('switches language in the middle of an import, and remembers it beside the library', async ({ page, app }) => {
  const catalogues: string[] = [];
  page.on('request', (request) => catalogues.push(...(/\/(de|fr|es)-[^/]*$/.exec(request.url())?.slice(1) ?? [])));
  await button(page, 'Language: English').click();
  await page.getByLabel('Français').check();
  await expect(page.getByRole('dialog')).toContainText(/not been checked by a native speaker[^]*fr\.po/);
  await expectAccessible(page);
  await button(page, 'Cancel').click();

  await dropFiles(page, village());
  await page.getByLabel('Name of the assembly').fill('Dorfrat');
  await switchTo(page, 'de', 'de');
  await switchTo(page, 'system', 'en-GB');
  await button(page, 'Create the assembly').click();
  await expect(page.getByRole('navigation')).toContainText('Dorfrat');
  await expect(stepLink(page, 'People')).toContainText('6 people');

  await switchTo(page, 'de', 'de');
  await restart(page, app, () => writeFileSync(join(app.dataFolder, LIBRARY_FILE), 'This is no database.'));
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await switchTo(page, 'en', 'en-GB');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Your library cannot be opened');
  expect(new Set(catalogues)).toEqual(new Set(['de']));
});

test('takes a decimal comma or point as it is typed, and shows the language’s own', async ({ page }) => {
  await button(page, 'Open the example').click();
  await expect(stepLink(page, 'People')).toBeVisible();
  await page.goto(page.url().replace(/(assembly\/[^/]+).*/, '$1/dropout'));
  const spread = page.locator('input.number').last();
  for (const [language, lang, typed, shown] of [
    ['de', 'de', '12.5', '12,5'],
    ['en', 'en-GB', '20,05', '20.05'],
  ] as const) {
    await switchTo(page, language, lang);
    await expect(page.locator('input.number')).toHaveCount(2);
    await spread.clear();
    for (const [at, key] of [...typed].entries()) {
      await page.keyboard.type(key);
      await expect(spread).toHaveValue(typed.slice(0, at + 1));
    }
    await Promise.all([page.waitForResponse(/dropout\.set$/), page.keyboard.press('Tab')]);
    await page.reload();
    await expect(page.locator('input.number')).toHaveCount(2);
    await expect(spread).toHaveValue(shown);
  }
});
