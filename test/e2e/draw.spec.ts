import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { launch } from '../hosts/launch.ts';
import { expectAccessible, pressByKeyboard } from './access.ts';
import {
  button,
  download,
  figure,
  goTo,
  heading,
  importAssembly,
  link,
  pickFromMenu,
  stepLink,
  tableRows,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { instanceFiles, rowsOf, textFile, town, workbook } from './rosters.ts';

function townPool() {
  const { people, quotas } = town();
  return [workbook('town.xlsx', { People: people.map((row) => ({ ...row, status: 'pool' })), Quotas: quotas })];
}

async function openTab(page: Page, name: string) {
  await goTo(page, 'Panel');
  await page.getByRole('list', { name: 'Ways to set the panel' }).getByRole('link', { name, exact: true }).click();
}

test('draws a panel from a public seed, and reports a command that repeats it', async ({ page }, { outputDir }) => {
  await importAssembly(page, townPool());
  await openTab(page, 'Draw it by lot');
  await link(page, 'draw a larger panel').click();
  await button(page, 'Suggest quotas').click();
  await expect(heading(page, /^Draw 3\d to these quotas/)).toBeVisible();
  await expect(page.getByText('This is a heuristic')).toBeVisible();
  await expectAccessible(page);
  const sheet = await download(page, () => pickFromMenu(page, 'Export the quotas', 'CSV for OpenDLP'));
  expect(Object.keys(rowsOf(sheet)[0])).toEqual(['category', 'name', 'min', 'max']);

  await page.getByRole('link', { name: 'Go on to the draw' }).click();
  await expect(page.getByLabel('Public seed')).toBeVisible();
  const size = Number(await page.getByLabel('Seats').inputValue());
  expect(size).toBeGreaterThan(30);
  await page.getByLabel('Public seed').fill('4 8 15');
  await pressByKeyboard(page, button(page, 'Draw the panel'));
  await expect(heading(page, `${size} of 239 volunteers were drawn, with the seed 4815.`)).toBeVisible();
  await expect(page.getByRole('img', { name: /^Chances run from/ })).toContainText('Chance of being drawn');
  await page.getByText('How anyone can repeat this draw').click();
  await expectAccessible(page);
  const shown = await tableRows(page, 'people drawn').allInnerTexts();
  await button(page, 'Adopt this panel').click();
  await expect(stepLink(page, 'Panel')).toContainText(`${size} panelists`);

  await goTo(page, 'Report');
  const section = page.getByRole('region', { name: 'How the panel was drawn' });
  await expect(section).toContainText('4815, typed in by the organiser');
  await expect(section).not.toContainText(/Volunteer \d/);
  const file = await download(page, () => button(page, 'Save the draw’s file').click());
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(join(outputDir, file.name), file.buffer);
  const [, ...words] = (await section.locator('code').innerText()).trim().split(/\s+/);
  const repeated = JSON.parse((await launch([...words, '--json'], { cwd: outputDir }).ended).stdout);
  expect(repeated.panel).toEqual(shown.map((row) => /R\d+/.exec(row)![0]).sort());
  await expect(section).toContainText(repeated.fingerprint);
});

test('compares the rules, publishes a list, and picks from it on a screen with no names', async ({ page }) => {
  await importAssembly(page, townPool());
  await openTab(page, 'Draw it by lot');
  await expect(page.getByRole('group', { name: 'The rule of the draw' }).getByText(/^Lowest chance/)).toHaveCount(2);
  await page.getByLabel('Balance the lowest and the highest').check();
  await button(page, 'Make a list to draw from in public').click();
  const file = await download(page, () => button(page, 'Save the list').click());
  const published = rowsOf(file, 'Panels');
  expect(JSON.stringify([published, rowsOf(file, 'Counts')])).not.toMatch(/R\d{5}|Volunteer \d/);
  const fingerprint = await figure(page, 'Fingerprint of the list').innerText();

  await button(page, 'Open the screen for the room').click();
  const room = page.getByRole('dialog');
  await room.getByLabel(/Type the digits/).fill('042');
  await expectAccessible(page);
  await button(room, 'Show the panel').click();
  await expect(room.getByRole('listitem')).toHaveText(String(published[42].Panel).split(' '));
  await expect(room).not.toContainText(/R\d{5}|Volunteer \d/);
  await page.keyboard.press('Escape');
  await button(page, 'Adopt this panel').click();
  await goTo(page, 'Report');
  await expect(figure(page, 'Fingerprint of the list')).toHaveText(fingerprint);
  await expect(page.locator('code')).toContainText('--rule balanced --panels 1000 --number 42');
});

test('offers the smallest relaxation, and names who has no chance', async ({ page }) => {
  await importAssembly(page, [
    textFile('pool.csv', ['id,name,area', '1,Ana,North', '2,Ben,South', '3,Cem,South', '4,Dot,Abroad']),
    textFile('quotas.csv', ['feature,value,min,max', 'area,North,2,2', 'area,South,0,1', 'area,Abroad,0,0']),
  ]);
  await openTab(page, 'Draw it by lot');
  await page.getByLabel('Seats').fill('2');
  await button(page, 'Draw the panel').click();
  await expect(page.getByRole('alert').getByText('lower the minimum for “North” (area) from 2 to 1')).toBeVisible();
  await button(page, 'Draw with this change').click();
  await expect(tableRows(page, 'people with no chance')).toHaveText([/Dot/]);
  await expect(tableRows(page, 'people drawn')).toHaveText([/Ana.*100%/, /(Ben|Cem).*50%/]);
});

test('cancels a draw', async ({ page }) => {
  await importAssembly(page, instanceFiles('union-200'));
  await openTab(page, 'Draw it by lot');
  await button(page, 'Draw the panel').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled. Nobody was drawn.')).toBeVisible();
  await expect(heading(page, 'Nobody has been drawn yet')).toBeVisible();
});
