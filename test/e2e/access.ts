import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Only colours differ between the schemes, so the dark one is checked for the rules on colour alone. */
export async function expectAccessible(page: Page) {
  // Legacy mode saves opening a further page for each check. It only lacks frames of other origins.
  const axe = () => new AxeBuilder({ page }).setLegacyMode();
  const light = await axe().withTags(WCAG_22_AA).analyze();
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await axe().withRules(['color-contrast', 'link-in-text-block']).analyze();
  await page.emulateMedia({ colorScheme: 'light' });
  const violations = [...light.violations, ...dark.violations];
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

export async function pressByKeyboard(page: Page, target: Locator, key = 'Enter') {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
  await page.keyboard.press(key);
}
