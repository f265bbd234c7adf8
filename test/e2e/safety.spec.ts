import type { Page } from '@playwright/test';
import { alterLibrary, filesHolding } from '../store/files.ts';
import { checkAndAnswer, expectAccessible, pressByKeyboard } from './access.ts';
import {
  anyLink,
  button,
  chooseAlternates,
  chooseFiles,
  download,
  dropFiles,
  goTo,
  heading,
  importAssembly,
  pickFromMenu,
  restart,
  tableRows,
  tickDropout,
  toCall,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { smallHistory, textFile, village } from './rosters.ts';
import { RunningApp } from './running-app.ts';

const assemblies = (page: Page) => page.getByRole('list', { name: 'Your assemblies' }).locator('a strong');
const answer = (page: Page, name: string) => button(page.getByRole('dialog'), name).click();

test('brings back a deleted assembly, and offers a backup for a damaged library', async ({ page, app }) => {
  await importAssembly(page, village());
  await anyLink(page, 'All assemblies').click();
  await anyLink(page, 'Backups').click();
  await button(page, 'Back up now').click();
  await expect(tableRows(page, 'Backups').first()).toContainText('“Village”');
  await expect(page.getByText(app.dataFolder)).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Delete the backups').click();
  await checkAndAnswer(page, 'Cancel');
  await anyLink(page, 'All assemblies').click();
  await pickFromMenu(page, 'Actions for Village', 'Delete');
  await answer(page, 'Delete');
  await expect(page.getByText('None yet.')).toBeVisible();
  await anyLink(page, 'Backups').click();
  await button(page, /^Bring back from/)
    .last()
    .click();
  await expectAccessible(page);
  await answer(page, 'Bring back');
  await goTo(page, 'People');
  await expect(tableRows(page, 'people')).toHaveCount(6);

  await restart(page, app, () => alterLibrary(app.dataFolder, (bytes) => bytes.fill('ruined ', 0, 5000)));
  await expect(heading(page, 'Go on from a backup')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Start a new library').click();
  await checkAndAnswer(page, 'Cancel');
  await pressByKeyboard(page, button(page, 'Go on from this backup'));
  await expect(assemblies(page)).toHaveText(['Village']);
  await expect(page.getByText('The damaged library is kept as')).toContainText('set-aside');
  await expectAccessible(page);
  expect(filesHolding(app.dataFolder, /ruined ruined/)).toEqual([expect.stringMatching(/^set-aside/)]);
});

test('stops at a library that a newer version has taken over, and goes on once it is back', async ({ page, app }) => {
  // The format's number is at byte 60, and the count of changes, by which SQLite notices, at byte 24.
  const shiftFormat = (by: number) =>
    alterLibrary(app.dataFolder, (bytes) => {
      bytes.writeUInt32BE(bytes.readUInt32BE(60) + by, 60);
      bytes.writeUInt32BE(bytes.readUInt32BE(24) + 1, 24);
      return bytes;
    });
  await expect(page.getByText('No past assemblies yet.')).toBeVisible();
  shiftFormat(1);
  await button(page, 'Open the example').click();
  await expect(heading(page, 'Your library cannot be opened')).toBeVisible();
  await expect(page.getByText('saved by a newer Understudy')).toHaveCount(1);
  await expectAccessible(page);
  shiftFormat(-1);
  await button(page, 'Try again').click();
  await expect(page.getByText('None yet.')).toBeVisible();
});

test('takes an assembly and the history to a colleague’s laptop', async ({ page }) => {
  await importAssembly(page, village());
  await chooseAlternates(page, 2);
  await goTo(page, 'Meetings');
  await tickDropout(page, 'Panelist 1');
  await anyLink(page, 'All assemblies').click();
  await pickFromMenu(page, 'Actions for Village', 'Save to a file');
  const assembly = await download(page, () => checkAndAnswer(page, 'Save'));
  expect(assembly.name).toBe('Village.understudy');
  await anyLink(page, 'Open the history').click();
  await expect(heading(page, 'What to bring')).toBeVisible();
  await dropFiles(page, smallHistory());
  await button(page, /^Add .*to the history$/).click();
  await button(page, 'Save to a file').click();
  await page.getByLabel('Password to lock it with').fill('four plain words here');
  await page.getByLabel('The same again').fill('four plane');
  await expect(page.getByRole('dialog')).toContainText('The two passwords differ');
  await expect(button(page.getByRole('dialog'), 'Save')).toBeDisabled();
  await page.getByLabel('The same again').fill('four plain words here');
  const history = await download(page, () => answer(page, 'Save'));

  const colleague = new RunningApp();
  try {
    await page.goto(await colleague.start());
    await expect(page.getByText('None yet.')).toBeVisible();
    await dropFiles(page, [textFile('cut.understudy', [assembly.buffer.toString().slice(0, 300)])]);
    await expect(page.getByRole('alert')).toContainText('cut off or damaged');
    // A mail program may have changed the ending.
    await chooseFiles(page, 'Open a saved file', [assembly, { ...history, name: 'history.txt' }]);
    await page.getByLabel('Password').fill('a guess');
    await answer(page, 'Unlock');
    await expect(page.getByRole('dialog')).toContainText('This password does not open the file');
    await page.getByLabel('Password').fill('four plain words here');
    await answer(page, 'Unlock');
    await expect(page.getByRole('dialog')).toContainText('It adds 3 past assemblies');
    await expectAccessible(page);
    await answer(page, 'Add');
    await expect(page.getByRole('dialog')).toContainText('4 on the panel and 2 in the pool');
    await answer(page, 'Add');
    await expect(page.getByText('Added “Village”.')).toBeVisible();
    await goTo(page, 'Meetings');
    await expect(toCall(page)).toContainText(['Volunteer 5']);
    await anyLink(page, 'All assemblies').click();
    await expect(page.getByText('3 past assemblies with 100 panelists')).toBeVisible();
  } finally {
    // A call that is still under way would fail, and count as a fault.
    await page.goto('about:blank');
    await colleague.remove();
  }
});

test('erases one person, and then a finished assembly, after asking', async ({ page, app }) => {
  await importAssembly(page, village());
  const headline = await (await chooseAlternates(page, 2)).innerText();
  await goTo(page, 'People');
  await pickFromMenu(page, 'Erase details', 'Of one person');
  await button(page, 'Erase the details of Volunteer 6').click();
  await expect(page.getByRole('dialog')).toContainText('name and phone');
  await expectAccessible(page);
  await answer(page, 'Cancel');
  expect(filesHolding(app.dataFolder, /Volunteer 6|900006/)).not.toEqual([]);
  await button(page, 'Erase the details of Volunteer 6').click();
  await answer(page, 'Erase');
  await expect(tableRows(page, 'people').last()).toContainText('6 (erased)');
  await expectAccessible(page);
  expect(filesHolding(app.dataFolder, /Volunteer 6|900006/)).toEqual([]);

  await anyLink(page, 'All assemblies').click();
  await pickFromMenu(page, 'Actions for Village', 'Erase personal details');
  await expect(button(page, 'Erase')).toBeDisabled();
  await page.getByLabel('I no longer need to know').check();
  await expectAccessible(page);
  await answer(page, 'Erase');
  await expect(page.getByText('The details are erased')).toBeVisible();
  expect(filesHolding(app.dataFolder, /Volunteer \d|Panelist \d|07700/)).toEqual([]);
  await assemblies(page).click();
  await goTo(page, 'Alternates');
  await expect(heading(page, headline)).toBeVisible();
  await goTo(page, 'Report');
  await expect(heading(page, 'How to check it')).toBeVisible();
});

test('shows an unexpected error with details to copy, and stays usable', async ({ page, context, faults }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const spoil = (name: string, value: unknown) =>
    page.route(`**/api/${name}`, (route) => route.fulfill({ json: { ok: true, value } }), { times: 1 });

  await spoil('assemblies.createExample', null);
  await button(page, 'Open the example').click();
  await button(page.getByRole('alert'), 'Copy details').click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/^Understudy \d+\.\d+\.\d+, on home\r?\nTypeError: .*\r?\n {2}at .*\.js:\d+/);
  expect(copied).not.toMatch(/token|127\.0\.0\.1/);
  await expectAccessible(page);
  expect(faults.splice(0)).toHaveLength(1);

  await spoil('people.list', [null]);
  await button(page, 'Open the example').click();
  await expect(heading(page, 'This screen could not be shown')).toBeVisible();
  await expect(page.getByRole('main').getByLabel('Details of the error')).toHaveValue(/on assembly\/alternates/);
  await expectAccessible(page);
  await button(page, 'Try again').click();
  await goTo(page, 'People');
  await expect(tableRows(page, 'people').first()).toContainText('Volunteer 1');
});
