import type { Page } from '@playwright/test';
import { expectAccessible, pressByKeyboard } from './access.ts';
import { button, goTo, heading, importAssembly, link, openRisk, tableRows, tickDropout } from './actions.ts';
import { expect, test } from './fixtures.ts';
import { village, VILLAGE } from './rosters.ts';

async function open(page: Page, title: string) {
  await pressByKeyboard(page, link(page, 'Evidence and options'));
  await pressByKeyboard(page, page.getByRole('link', { name: title }));
}

function card(page: Page, title: string | RegExp) {
  return page.getByRole('region', { name: title });
}

test.use({ unasked: true });

// The village's pool has a twin for two of its four panelists, each of whom leaves one time in ten.
test('goes from the curve to a choice, compares it, tests the estimates, and reports all three', async ({ page }) => {
  await importAssembly(page, village(VILLAGE.with(6, VILLAGE[6].replace('pool', 'alternate'))));
  await goTo(page, 'Alternates');
  await open(page, 'How many are enough?');
  await expect(page.getByText('With no alternates, expect 3 of 4 quotas to hold after dropouts.')).toBeVisible();
  await page.getByLabel('Measure').selectOption('Seats short');
  const curve = page.getByRole('img', { name: /^Seats short, by the number of alternates\. 0 alternates: 0\.[789]\./ });
  await page.getByLabel('Fee for each').fill('150');
  await page.getByLabel('Currency').fill('£');
  await page.keyboard.press('Tab');
  await expect(curve).toContainText('£300');

  await page.getByLabel('Seats short, at most').fill('0');
  await pressByKeyboard(page, button(page, 'Find the smallest number'));
  await expect(page.getByText('This pool cannot reach that aim.')).toBeVisible();
  await page.getByLabel('How often').selectOption('75% of the time');
  await pressByKeyboard(page, button(page, 'Find the smallest number'));
  await expect(card(page, 'State an aim')).toContainText(/You need 2 alternates for that aim\..*They cost £300\./s);
  await pressByKeyboard(page, button(page, 'Find whom to recruit'));
  await expect(tableRows(page, 'Whom to recruit').filter({ hasText: /Female\s*South|Male\s*North/ })).toHaveCount(2);
  await expectAccessible(page);

  await curve.locator('circle').nth(1).click({ force: true });
  await pressByKeyboard(page, button(page, 'Choose 1 alternate'));
  await expect(heading(page, /^With this alternate, /)).toBeVisible();

  await open(page, 'How do other methods compare?');
  // Both clicks come before the backend has answered.
  await button(page, 'Compare the methods').evaluate((start: HTMLElement) => [start.click(), start.click()]);
  await expect(heading(page, /Quota-Based .* Understudy’s 1 alternate\.$/)).toBeVisible();
  const methods = card(page, 'Each method with 1 alternate');
  // Each method takes one of the two twins, who are as good as each other.
  await expect(methods.getByRole('img')).toHaveAccessibleName(
    /Binary loss \(a tie\).*Equal odds \(a tie\).*Greedy \(a tie\)/,
  );
  await methods.getByLabel('Measure').selectOption('Worst quota, in seats');
  await expect(methods.getByRole('img')).toContainText('Seats outside the worst quota');
  await expectAccessible(page);
  await button(methods, 'Show as a table').click();
  await expect(methods.locator('tbody tr')).toContainText([
    'Understudy',
    'Binary loss',
    'Equal odds',
    'Greedy',
    'Quota-Based',
    'Your own list of 1',
    'The whole pool',
  ]);

  await open(page, 'What if the estimates are wrong?');
  await pressByKeyboard(page, button(page, 'Test the estimates'));
  await expect(heading(page, /of their benefit\.$/)).toBeVisible();
  await expectAccessible(page);

  await goTo(page, 'Report');
  await expect(card(page, 'How many alternates are enough')).toContainText('the 1 alternate chosen will cost £150');
  await expect(card(page, 'Compared with other ways').getByRole('img')).toContainText('Quota-Based');
  await expect(card(page, 'If the estimates are wrong').getByRole('img')).toContainText('percentage points');

  await goTo(page, 'Meetings');
  await tickDropout(page, 'Panelist 1');
  await page.getByRole('link', { name: 'Finish', exact: true }).click();
  await button(page, /^Add .*to .*history/).click();
  await openRisk(page);
  await page.getByLabel('per cent drop out').fill('20');
  await page.keyboard.press('Enter');
  await goTo(page, 'Alternates');
  await open(page, 'How do other methods compare?');
  await expect(page.getByText('This result is out of date.')).toBeVisible();
  await pressByKeyboard(page, button(page, 'Replay it'));
  await expect(heading(page, /^1 of its 4 panelists dropped out\./)).toBeVisible();
  await expect(card(page, /^Replay of “/).getByRole('img')).toHaveAccessibleName(
    /Understudy: 2 with 0, \d with 1, 4 with 2\./,
  );
  await expectAccessible(page);
});
