import { checkAndAnswer } from './access.ts';
import {
  button,
  chooseAlternates,
  goTo,
  heading,
  importAssembly,
  link,
  openRisk,
  pickFromMenu,
  stepLink,
  tableRows,
  tickDropout,
  toCall,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { instanceFiles, rowsOf, textFile, VILLAGE, village } from './rosters.ts';

test('sorts, searches and scrolls a long list without rendering all of it', async ({ page }) => {
  const files = instanceFiles('nation-110');
  const ids = rowsOf(files[0]).map(({ id }) => id);
  await importAssembly(page, files);
  const rows = tableRows(page, 'people');
  await expect(rows.first()).toContainText(ids[0]);
  expect(await rows.count()).toBeLessThan(60);

  await page.getByRole('group', { name: 'people' }).press('End');
  await expect(rows.last()).toContainText(ids.at(-1)!);
  await button(page, 'ID').click();
  await button(page, 'ID').click();
  await expect(rows.first()).toContainText(ids.toSorted().at(-1)!);
  await page.getByRole('searchbox').fill(ids[900].toLowerCase());
  await expect(rows).toHaveText([new RegExp(ids[900])]);
  await page.getByRole('searchbox').clear();
  await page.getByLabel('Show').selectOption('panel');
  await expect(page.getByText('110 rows')).toBeVisible();
});

test('takes the panel from ticks, and quotas from its head counts and from typing', async ({ page }) => {
  await importAssembly(page, [
    textFile(
      'village.csv',
      VILLAGE.map((line) => line.replace('selected', 'pool')),
    ),
  ]);
  await goTo(page, 'Alternates');
  await expect(heading(page, 'Finish the Quotas step first')).toBeVisible();

  await goTo(page, 'Panel');
  await link(page, 'The panel').click();
  for (const seat of [1, 2, 3, 4]) await page.getByLabel(`Panelist ${seat} is on the panel`).check();
  await expect(heading(page, '4 on the panel')).toBeVisible();
  await page.getByLabel('Panelist 4 is on the panel').uncheck();
  await expect(heading(page, '3 on the panel')).toBeVisible();

  await goTo(page, 'Quotas');
  await button(page, 'Use the panel’s head counts').click();
  await page.getByRole('checkbox', { name: /^Gender/ }).check();
  await page.getByLabel('Seats to give or take').fill('1');
  await checkAndAnswer(page, 'Set the quotas');
  await expect(page.getByLabel('Gender: Female, at least')).toHaveValue('1');
  await expect(page.getByLabel('Gender: Female, at most')).toHaveValue('3');
  await expect(page.getByText('The panel meets all 2 quotas.')).toBeVisible();

  await pickFromMenu(page, 'Type quotas for', 'Area');
  await page.getByLabel('Area: South, at least').fill('2');
  await page.keyboard.press('Tab');
  await expect(page.getByText('The panel meets 3 of 4 quotas.')).toBeVisible();
  await page.reload();
  await expect(tableRows(page, 'Quotas on Area').filter({ hasText: 'South' })).toContainText('1 short');

  await button(page, 'Remove Area').click();
  await checkAndAnswer(page, 'Remove');
  await expect(stepLink(page, 'Quotas')).toContainText('2 quotas');
  await page.goBack();
  await expect(heading(page, '3 on the panel')).toBeVisible();
});

test('takes the risk from one rate or from a column', async ({ page }) => {
  await importAssembly(page, village(VILLAGE.map((line, index) => `${line},${index === 0 ? 'Our guess' : '75%'}`)));
  await openRisk(page);
  await expect(page.getByLabel('per cent drop out')).toHaveValue('10');
  await page.getByLabel('per cent drop out').fill('50');
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Expect about 2 of your 4 panelists to drop out.')).toBeVisible();

  await page.getByLabel('A column of the roster').check();
  await page.getByLabel('Column with the risk').selectOption('phone');
  await expect(stepLink(page, 'Alternates')).toContainText('Needs attention');
  await page.getByLabel('Column with the risk').selectOption('Our guess');
  await expect(heading(page, 'Expect about 3 of your 4 panelists to drop out.')).toBeVisible();
  await expect(tableRows(page, 'panelists by risk').first()).toContainText('75.0%');
});

test('follows a morning of calls, refusals and second thoughts', async ({ page }) => {
  await importAssembly(page, village());
  await chooseAlternates(page, 2);
  await goTo(page, 'Meetings');
  await expect(heading(page, 'Every seat is filled')).toBeVisible();

  await tickDropout(page, 'Panelist 1');
  await expect(toCall(page)).toHaveText([/Volunteer 5\s*07700 900005/]);
  await expect(heading(page, '2 of 4 quotas hold now, 4 after the calls')).toBeVisible();

  await button(page, 'Cannot come: Volunteer 5').click();
  await expect(heading(page, 'No alternate suits the quotas')).toBeVisible();
  await expect(page.getByText(/^1 seat stays empty.*already full \(“Gender: Male”\)/)).toBeVisible();

  await button(page, 'Take back: Volunteer 5').click();
  await button(toCall(page), 'Seated: Volunteer 5').click();
  await expect(heading(page, 'Every seat is filled')).toBeVisible();
  await expect(heading(page, '4 of 4 quotas hold now')).toBeVisible();

  await tickDropout(page, 'Volunteer 5');
  await expect(page.getByText('1 seat is vacant.')).toBeVisible();
  await page.getByLabel('Panelist 1 has dropped out').uncheck();
  await expect(heading(page, 'Every seat is filled')).toBeVisible();
});
