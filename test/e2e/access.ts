import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Only colours differ between the schemes, so the dark one is checked for the rules on colour alone. */
export async function expectAccessible(page: Page) {
  // Legacy mode saves opening a further page for each check. It only lacks frames of other origins. Most of a check
  // would go on loading axe again, and on describing what passes.
  const axe = (isLoaded: boolean) =>
    new AxeBuilder({ page, axeSource: isLoaded ? ';' : undefined })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] });
  const light = await axe(await page.evaluate(() => 'axe' in window))
    .withTags(WCAG_22_AA)
    .analyze();
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await axe(true).withRules(['color-contrast', 'link-in-text-block']).analyze();
  await page.emulateMedia({ colorScheme: 'light' });
  const violations = [...light.violations, ...dark.violations];
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

/** Checks the dialog that is open, and then gives it this answer. */
export async function checkAndAnswer(page: Page, answer: string) {
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: answer, exact: true }).click();
}

/** Goes the shorter way, forwards or back, as a person would. */
async function tabTowards(target: Locator): Promise<string | null> {
  return target.evaluate((element) => {
    const focused = document.activeElement ?? document.body;
    if (element === focused) return null;
    return focused.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING ? 'Shift+Tab' : 'Tab';
  });
}

export async function pressByKeyboard(page: Page, target: Locator, key = 'Enter', moveBy?: string) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 60; presses++) {
    const tab = await tabTowards(target);
    if (!tab) break;
    await page.keyboard.press(moveBy ?? tab);
  }
  await expect(target).toBeFocused();
  await page.keyboard.press(key);
}
