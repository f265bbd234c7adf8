import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { expectAccessible } from './access.ts';
import {
  button,
  chooseAlternates,
  chooseFiles,
  download,
  figure,
  goTo,
  heading,
  importAssembly,
  restart,
  startChoosing,
  tableRows,
  tickDropout,
  toCall,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { rowsOf, textFile, VILLAGE, village } from './rosters.ts';

const BIN = join(import.meta.dirname, '../../bin/understudy.js');

/** Each panelist has two likes in the pool: numbers 5 and 9 for Panelist 1, 6 and 10 for Panelist 2, and so on. */
const PROFILES = ['Female,North', 'Female,South', 'Male,North', 'Male,South'];
const ROSTER = [
  ...VILLAGE.slice(0, 5),
  ...[...PROFILES, ...PROFILES].map((profile, at) => `${at + 5},Volunteer ${at + 5},07700 9001${at}0,pool,${profile}`),
];

function logOf(page: Page) {
  return page.getByRole('list', { name: 'Log' }).getByRole('listitem');
}

async function printedPages(page: Page): Promise<number> {
  const pdf = await page.pdf({ preferCSSPageSize: true });
  return pdf.toString('latin1').match(/\/Type \/Page\b/g)!.length;
}

test('plays a first morning, and reports it with a command that repeats the choice', async ({ page, app }, info) => {
  await importAssembly(page, village(ROSTER));
  await chooseAlternates(page, 4);
  const alternates = await tableRows(page, 'Alternates').locator('td:first-child').allInnerTexts();
  const likeOf = (panelist: number, standsBy: boolean) =>
    [4, 8].map((offset) => `Volunteer ${panelist + offset}`).find((name) => alternates.includes(name) === standsBy)!;
  const called = toCall(page).locator('strong');

  await test.step('the first round: one accepts, and one cannot come', async () => {
    await goTo(page, 'Meetings');
    await tickDropout(page, 'Panelist 1');
    await tickDropout(page, 'Panelist 2');
    await expect(heading(page, '1 of 4 quotas holds now, 4 after the calls')).toBeVisible();
    expect((await called.allInnerTexts()).sort()).toEqual([likeOf(1, true), likeOf(2, true)].sort());
    await button(page, `Seated: ${likeOf(1, true)}`).click();
    await expect(called).toHaveText([likeOf(2, true)]);
    await button(page, `Cannot come: ${likeOf(2, true)}`).click();
    await expect(called).toHaveText([likeOf(4, true)]);
    await expect(page.getByText('The alternates cannot restore every quota.')).toBeVisible();
    await expect(button(page, 'Call on the pool')).toBeVisible();
    await expectAccessible(page);
    await button(page, 'Call on the pool').click();
    await expect(called).toHaveText([likeOf(2, false)]);
    await expect(page.getByText('Calling on the pool,')).toBeInViewport();
    await button(page, `Seated: ${likeOf(2, false)}`).click();
    await expect(heading(page, '4 of 4 quotas hold now')).toBeVisible();
  });

  await test.step('the second round: the wrong person is ticked, and then the right one', async () => {
    await tickDropout(page, 'Panelist 4');
    await expect(called).toHaveText([likeOf(4, true)]);
    await button(page, 'Undo').click();
    await expect(page.getByLabel('Panelist 4 has dropped out')).not.toBeChecked();
    await tickDropout(page, 'Panelist 3');
    await expect(called).toHaveText([likeOf(3, true)]);
  });

  await test.step('a restart loses nothing', async () => {
    await restart(page, app);
    await page.getByRole('link', { name: /^Village/ }).click();
    await goTo(page, 'Meetings');
    await button(toCall(page), `Seated: ${likeOf(3, true)}`).click();
    await expect(heading(page, '4 of 4 quotas hold now')).toBeVisible();
    await page.getByText('Log', { exact: true }).click();
    await expect(logOf(page)).toContainText([
      `${likeOf(3, true)} took a seat`,
      'Panelist 3 dropped out',
      /Panelist 4 dropped out\s+Undone/,
      `${likeOf(2, false)} took a seat`,
      'Chose to call on the rest of the pool',
      `${likeOf(2, true)} cannot come`,
      `${likeOf(1, true)} took a seat`,
      'Panelist 2 dropped out',
      /\d{4}, \d\d:\d\d\s*Panelist 1 dropped out/,
    ]);
  });

  await test.step('the next meeting starts with the alternates only, and has its own sign-in sheet', async () => {
    await expect(page.getByRole('combobox', { name: 'Meeting' })).toHaveText('Meeting 1');
    await page.getByLabel('Date of this meeting').fill('6/3/2027');
    await button(page, 'Next meeting').click();
    await expect(page.getByText('Calling on the pool is turned off')).toBeVisible();
    await expect(button(page, 'Call alternates only')).toHaveCount(0);
    await expect(page.getByLabel('Date of this meeting')).toHaveValue('');
    await page.getByRole('link', { name: 'Meetings and timeline' }).click();
    await expect(page.getByLabel('Meeting 1', { exact: true })).toHaveValue('06/03/2027');
    await goTo(page, 'Report');
    await page.getByRole('link', { name: 'Lists and files' }).click();
    const file = await download(page, () =>
      button(page.getByRole('group', { name: 'Who stands by' }), 'Excel').click(),
    );
    expect(rowsOf(file, 'Who stands by')).toEqual([{ name: likeOf(4, true), phone: expect.stringMatching(/^07700/) }]);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Show it for printing' }).click();
    await expect(page.getByRole('article')).toContainText('Meeting 2');
    await expect(tableRows(page, 'Sign-in sheet')).toHaveText([...Array(4).fill(/\d/), '', '', '']);
  });

  await test.step('the report names nobody unless asked', async () => {
    await goTo(page, 'Report');
    const report = page.getByRole('article');
    await expect(report).toContainText(
      '2 alternates have taken a seat. 1 volunteer from the rest of the pool has taken a seat.',
    );
    expect(await report.innerHTML()).not.toMatch(/(Volunteer|Panelist) \d|07700/);
    await expectAccessible(page);
    await page.getByLabel('Include names').check();
    await expect(tableRows(page, 'The alternates')).toHaveCount(4);
    await expect(report).toContainText('Panelist 3 dropped out');
  });

  await test.step('its command gives the same alternates', async () => {
    const { name, buffer } = await download(page, () => button(page, 'Export the workbook of the choice').click());
    writeFileSync(info.outputPath(name), buffer);
    const [, ...words] = (await page.getByRole('code').innerText()).trim().split(/\s+/);
    const { stdout } = await promisify(execFile)(process.execPath, [BIN, ...words], { cwd: info.outputDir });
    expect(stdout).toContain(await figure(page, 'Fingerprint of the data').innerText());
    const chosen = [...stdout.matchAll(/^(\d+) +(?:Female|Male)/gm)].map(([, id]) => `Volunteer ${id}`);
    expect(chosen.sort()).toEqual(alternates.toSorted());
    expect(rowsOf({ name, buffer }, 'Panel')).toHaveLength(4);
  });
});

test('prints the call sheet of 40 panelists and 10 alternates on one page, in five clicks', async ({ page }) => {
  const people = Array.from({ length: 50 }, (_, at) => {
    const status = at < 40 ? 'selected' : 'pool';
    return `${at},Firstname Surname${at},07700 900${at},person${at}@example.org,${status},${at % 2 ? 'Fe' : ''}male`;
  });
  await chooseFiles(page, 'Choose files', [
    textFile('large.csv', ['id,name,phone,email,status,Gender', ...people]),
    textFile('quotas.csv', ['category,name,min,max', 'Gender,Female,20,20', 'Gender,Male,20,20']),
  ]);
  await button(page, 'Create the assembly').click();
  await startChoosing(page, 10);
  await page.getByRole('link', { name: 'Call sheet' }).click();
  await expect(tableRows(page, 'If one person leaves')).toHaveCount(40);
  await expect(tableRows(page, 'If one person leaves').last()).toHaveText(/Surname39\s*07700 90039/);
  await expect(tableRows(page, 'The alternates').last()).toHaveText(/Surname49\s*07700 90049\s*Female/);
  await page.evaluate(() => (window.print = () => void (document.title = 'Printed')));
  await button(page, 'Print or save as PDF').click();
  await expect(page).toHaveTitle('Printed');
  await expect.poll(() => printedPages(page)).toBe(1);
});
