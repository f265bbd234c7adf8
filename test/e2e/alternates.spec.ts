import type { Page } from '@playwright/test';
import {
  button,
  chooseAlternates,
  goTo,
  heading,
  importAssembly,
  openOptions,
  openQuestion,
  openRisk,
  startChoosing,
  stepLink,
  tableRows,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { instanceFiles, village, VILLAGE } from './rosters.ts';

function detail(page: Page, term: string) {
  return page.locator(`dt:text-is("${term}") + dd`);
}

test('picks a run up again after a reload, and cancels it or keeps its best so far', async ({ page }) => {
  await importAssembly(page, instanceFiles('nation-110'));
  await openOptions(page);
  // The paper's program needs minutes at this size, so the run is still going whenever the test gets to it.

  await page.getByLabel('Use the paper’s own method').check();
  await startChoosing(page, 10);
  await goTo(page, 'Quotas');
  await expect(stepLink(page, 'Alternates')).toContainText('Choosing…');
  await page.reload();
  await goTo(page, 'Alternates');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled. Nothing was changed.')).toBeVisible();
  await expect(heading(page, 'No alternates yet')).toBeVisible();

  await openOptions(page);
  await page.getByLabel('Use the paper’s own method').check();
  await startChoosing(page, 10);
  await button(page, 'Stop and keep the best so far').click();
  await expect(tableRows(page, 'Alternates')).toHaveCount(10);
  await openQuestion(page, 'What does this choice do?');
  await expect(detail(page, 'Seed')).toContainText('cut short');
});

test('passes the options on, and states what the proof covers', async ({ page }) => {
  await importAssembly(page, village());
  await openOptions(page);

  await page.getByLabel('The best chance of meeting all quotas at once').check();
  await page.getByLabel('Be thorough').check();
  await page.getByLabel('Use the paper’s own method').check();
  await page.getByRole('spinbutton', { name: /^Seed/ }).fill('42');
  await expect(await chooseAlternates(page, 1)).toContainText('With this alternate');
  await openQuestion(page, 'What does this choice do?');
  await expect(detail(page, 'Seed')).toHaveText('42');
  await expect(detail(page, 'Measure')).toContainText('Binary loss');
  await expect(detail(page, 'Method')).toHaveText('The paper’s integer program, thorough effort');
  await expect(detail(page, 'Proof')).toHaveText(/^No set has a loss below .* sample of 300 scenarios only\.$/);
});

test('has sensible words for no alternates, too many, and no risk, and marks a result as stale', async ({ page }) => {
  await importAssembly(page, village());
  await expect(await chooseAlternates(page, 0)).toHaveText('With no alternates, expect 3 of your 4 quotas to hold.');
  await expect(await chooseAlternates(page, 50)).toContainText('With these 2 alternates');
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('pool');

  await openRisk(page);
  await page.getByLabel('per cent drop out').fill('0');
  await page.keyboard.press('Enter');
  await expect(heading(page, 'With no risk, none of your 4 panelists drops out.')).toBeVisible();
  await goTo(page, 'Alternates');
  await expect(page.getByText('This result is out of date.')).toBeVisible();
  await chooseAlternates(page, 1);
  await expect(page.getByText('Nobody is expected to drop out')).toBeVisible();
  await expect(page.getByText('This result is out of date.')).toBeHidden();
});

test('says what to do about an empty pool', async ({ page }) => {
  await importAssembly(page, village(VILLAGE.slice(0, 5)));
  await goTo(page, 'Alternates');
  await expect(heading(page, 'There is nobody in the pool')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Go to People' })).toBeVisible();
});
