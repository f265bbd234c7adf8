import { hasPublicSamples, PUBLIC_SAMPLES } from '../support/shared-material.ts';
import {
  button,
  chooseAlternates,
  chooseFiles,
  confirmImport,
  download,
  dropFiles,
  figure,
  goTo,
  heading,
  link,
  pickFromMenu,
  restart,
  startChoosing,
  stepLink,
  tableRows,
  tickDropout,
  toCall,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { fileAt, rowsOf, town, workbook } from './rosters.ts';

const JARGON = /greedy|linear loss|binary loss|integer program|leximin|quota-based|scenario|seats short, all groups/i;

test.use({ unasked: true });

test('goes from an Excel roster to whom to call, and has it all after a restart', async ({ page, app }) => {
  const { people, quotas } = town();
  const named = (name: string) => people.find((person) => person.name === name)!;
  expect(page.url()).not.toContain('token');

  await dropFiles(page, [workbook('town.xlsx', { Respondents: people, Categories: quotas })]);
  await expect(heading(page, 'Ready to import')).toBeVisible();
  await expect(figure(page, 'On the panel')).toHaveText('30');
  await expect(figure(page, 'In the pool')).toHaveText('209');
  await page.getByLabel('Name of the assembly').fill('Town assembly');
  await button(page, 'Create the assembly').click();

  // The panel came with the roster, so the next thing to do is to choose alternates.
  await expect(heading(page, /^\d+ alternates are recommended\.$/)).toBeVisible();
  await expect(page.getByText('About 5 of your 30 panelists will drop out')).toBeVisible();
  await startChoosing(page, 8);
  const form = /^With these 8 alternates, expect (\d+) of your (\d+) quotas to hold\.$/;
  const headline = await heading(page, form).innerText();
  const [withThese, total] = form.exec(headline)!.slice(1).map(Number);
  const withNone = Number(
    /alone, (\d+) quotas would/.exec(await page.getByText('With the panel alone').innerText())![1],
  );
  expect(total).toBe(quotas.length);
  expect(withThese).toBeGreaterThan(withNone);
  await expect(page.getByRole('img', { name: /^Quotas that hold/ })).toHaveAccessibleName(
    new RegExp(`With no alternates, expect ${withNone} of .*With 8 alternates, expect ${withThese} of `),
  );
  await expect(tableRows(page, 'Alternates').nth(4).getByRole('cell').first()).toBeInViewport({ ratio: 1 });
  for (const step of ['People', 'Quotas', 'Panel', 'Meetings', 'Alternates']) {
    await goTo(page, step);
    expect(await page.getByRole('main').textContent()).not.toMatch(JARGON);
  }
  const names = await tableRows(page, 'Alternates').locator('td:first-child').allInnerTexts();
  expect(names.map((name) => named(name).status)).toEqual(Array(8).fill('pool'));

  await link(page, 'Lists and files').click();
  const exported = await download(page, () => button(page, 'Export to Excel').click());
  expect(exported.name).toMatch(/\.xlsx$/);
  const sheet = rowsOf(exported, 'Alternates');
  expect(sheet.map(({ name }) => name).sort()).toEqual(names.toSorted());
  for (const { name, phone } of sheet) expect(phone).toBe(named(name).phone);
  const csv = await download(page, () => pickFromMenu(page, 'Export CSV', 'The panel (selected.csv)'));
  expect(rowsOf(csv)).toHaveLength(30);

  await goTo(page, 'Meetings');
  const dropouts = people.filter(({ status }) => status === 'selected').slice(-4);
  for (const { name } of dropouts) await tickDropout(page, name);
  await expect(page.getByText('4 seats are vacant.')).toBeVisible();
  const called = await toCall(page).locator('strong').allInnerTexts();
  expect(called.length).toBeGreaterThan(0);
  expect(called.length).toBeLessThanOrEqual(4);
  expect(names).toEqual(expect.arrayContaining(called));
  await expect(toCall(page).first()).toContainText(named(called[0]).phone);

  const seated = people.filter((person) => person.status === 'selected' && !dropouts.includes(person));
  const met = (panel: typeof people) =>
    quotas.filter(({ category, name, min, max }) => {
      const seats = panel.filter((person) => person[category] === name).length;
      return Number(min) <= seats && seats <= Number(max);
    }).length;
  const outlook = `${met(seated)} of ${total} quotas hold now, ${met([...seated, ...called.map(named)])} after the calls`;
  await expect(heading(page, outlook)).toBeVisible();

  await restart(page, app);
  await page.getByRole('link', { name: /^Town assembly/ }).click();
  await expect(heading(page, outlook)).toBeVisible();
  await expect(toCall(page).locator('strong')).toHaveText(called);
  await goTo(page, 'Alternates');
  await expect(heading(page, headline)).toBeVisible();
  await expect(tableRows(page, 'Alternates').locator('td:first-child')).toHaveText(names);
});

const SAMPLES = [
  { folder: 'sortition-algorithms', files: ['candidates.csv', 'features.csv'], seats: 22 },
  { folder: 'opendlp', files: ['respondents.csv', 'categories.csv'], seats: 30 },
];

test.describe('the public samples', () => {
  test.use({ unasked: false });
  test.skip(!hasPublicSamples, 'The public samples are absent.');

  for (const { folder, files, seats } of SAMPLES) {
    test(`takes the files of ${folder} untouched`, async ({ page }) => {
      await chooseFiles(
        page,
        'Choose files',
        files.map((file) => fileAt(PUBLIC_SAMPLES, folder, file)),
      );
      await confirmImport(page);
      await goTo(page, 'Panel');
      await chooseFiles(page, 'Import the panel from a file', [fileAt(PUBLIC_SAMPLES, folder, 'selected.csv')]);
      await confirmImport(page);
      await expect(stepLink(page, 'Panel')).toContainText(`${seats} panelists`);

      await expect(await chooseAlternates(page, 6)).toContainText('With these 6 alternates');
      await link(page, 'Lists and files').click();
      const exported = await download(page, () => button(page, 'Export to Excel').click());
      expect(rowsOf(exported, 'Alternates')).toHaveLength(6);
      expect(rowsOf(exported, 'Panel')).toHaveLength(seats);
    });
  }
});
