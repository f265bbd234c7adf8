import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { FIXTURES } from '../support/shared-material.ts';
import {
  button,
  chooseAlternates,
  dropFiles,
  goTo,
  heading,
  importAssembly,
  tableRows,
  tickDropout,
  toCall,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { fileAt, village } from './rosters.ts';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Only colours differ between the schemes, so the dark one is checked for the rules on colour alone. */
async function expectAccessible(page: Page) {
  // Legacy mode saves opening a further page for each check. It only lacks frames of other origins.
  const axe = () => new AxeBuilder({ page }).setLegacyMode();
  const light = await axe().withTags(WCAG_22_AA).analyze();
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await axe().withRules(['color-contrast', 'link-in-text-block']).analyze();
  await page.emulateMedia({ colorScheme: 'light' });
  const violations = [...light.violations, ...dark.violations];
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

async function pressByKeyboard(page: Page, target: Locator, key = 'Enter') {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
  await page.keyboard.press(key);
}

test('meets WCAG 2.2 AA on the home and import screens, light and dark', async ({ page }) => {
  await expectAccessible(page);
  await dropFiles(page, [fileAt(FIXTURES, 'roster-cases/three-faults-at-once/roster.xlsx')]);
  await page.getByText('How the sheets were read').click();
  await page.getByText('Households', { exact: true }).click();
  await expectAccessible(page);
  await button(page, 'Cancel').click();

  await button(page, 'New assembly').click();
  await page.keyboard.type('Village');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Bring in your roster')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'All assemblies' }).click();
  await button(page, 'Actions for Village').click();
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessible(page);
});

test('meets WCAG 2.2 AA on every step, light and dark', async ({ page }) => {
  await importAssembly(page, village());
  for (const step of ['People', 'Quotas', 'Panel', 'Dropout risk']) {
    await goTo(page, step);
    await expectAccessible(page);
  }
  await chooseAlternates(page, 2);
  await button(page, 'Options').click();
  await page.getByText('Details', { exact: true }).click();
  await expectAccessible(page);

  await goTo(page, 'Attendance');
  await tickDropout(page, 'Panelist 1');
  await tickDropout(page, 'Panelist 4');
  await button(toCall(page), 'Cannot come: Volunteer 6').click();
  await expect(heading(page, 'Already called')).toBeVisible();
  await expectAccessible(page);
});

test('goes from the example to whom to call by keyboard alone', async ({ page }) => {
  await pressByKeyboard(page, button(page, 'Open the example'));
  for (const step of ['Quotas', 'Panel', 'Dropout risk', 'Alternates']) {
    await pressByKeyboard(page, page.getByRole('link', { name: `Next: ${step}` }));
    await expect(page.getByRole('heading', { level: 1, name: step })).toBeFocused();
  }
  await pressByKeyboard(page, button(page, 'Choose alternates'));
  await expect(tableRows(page, 'alternates').first()).toBeVisible();
  await pressByKeyboard(page, page.getByRole('link', { name: 'Next: Attendance' }));
  await pressByKeyboard(page, page.getByRole('checkbox').first(), 'Space');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(page.getByText('2 seats are vacant.')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('region', { name: 'What to do' })).toBeFocused();
});
