import { FIXTURES } from '../support/shared-material.ts';
import { checkAndAnswer, expectAccessible } from './access.ts';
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
  importAssembly,
  openQuestion,
  stepLink,
  tableRows,
  tickDropout,
  toCall,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { fileAt, textFile, village, VILLAGE, VILLAGE_QUOTAS } from './rosters.ts';

test('names every fault with its place, and stores nothing', async ({ page }) => {
  await dropFiles(page, [fileAt(FIXTURES, 'roster-cases/three-faults-at-once/roster.xlsx')]);
  const problems = page.getByRole('list', { name: 'Problems' });
  await expect(problems).toContainText('sheet “Respondents”, row 5, column “Gender”');
  await expect(problems).toContainText('sheet “Respondents”, row 14, column “Age”');
  await expect(problems).toContainText('sheet “Respondents”, row 27, column “dropout_probability”');
  await expect(button(page, 'Create the assembly')).toBeDisabled();
  await button(page, 'Cancel').click();
  await expect(page.getByText('None yet.')).toBeVisible();
});

test('takes corrections on the screen, and keeps them over a reload', async ({ page }) => {
  const lines = [
    'id,name,phone,status,Gender,District',
    ...VILLAGE.slice(1),
    '7,Volunteer 7,07700 900007,pool,Femal,South',
    '8,Volunteer 8,07700 900008,pool,,South',
  ];
  await dropFiles(page, [textFile('village.csv', lines)]);
  await expect(page.getByText('No quotas found so far.')).toBeVisible();
  await chooseFiles(page, 'Add another file', [VILLAGE_QUOTAS]);
  await page.getByLabel('Column for Area').selectOption('District');
  await expect(page.getByText('The quotas’ Area is the column “District”.')).toBeVisible();
  await expect(button(page, 'Create the assembly')).toBeDisabled();

  await button(page, 'Use “Female”').click();
  await page.getByLabel('Leave out the 1 pool member with a blank answer').check();
  await expect(heading(page, 'Ready to import')).toBeVisible();
  await page.reload();
  await expect(page.getByText('“Femal” under Gender is read as “Female”.')).toBeVisible();
  await expect(figure(page, 'Left out')).toHaveText('1');

  await confirmImport(page);
  await expect(tableRows(page, 'people').filter({ hasText: 'Volunteer 7' })).toContainText('Female');
  await expect(tableRows(page, 'people').filter({ hasText: 'Volunteer 8' })).toContainText('Left out');
});

test('takes a form’s export to a panel and its alternates, asking only for the size and the date', async ({ page }) => {
  await dropFiles(page, [fileAt(FIXTURES, 'sign-up-cases/form-export/assembly.xlsx')]);
  await expect(button(page, 'Create the assembly')).toBeDisabled();
  await page.getByLabel('Seats on the panel').fill('20');
  await page.getByLabel('Date of the first meeting').fill('6/3/2027');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Everyone’s age is counted on 6 March 2027.')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Problems' })).toHaveCount(0);
  await confirmImport(page);

  await goTo(page, 'Quotas');
  await page.getByLabel('Seats on the panel').fill('40');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Gender: Female, at most')).toHaveValue('21');
  await goTo(page, 'Panel');
  await page.getByRole('link', { name: 'Draw it by lot' }).first().click();
  await button(page, 'Draw the panel').click();
  await button(page, 'Adopt this panel').click();
  await goTo(page, 'Quotas');
  await expect(tableRows(page, 'Quotas on Age').nth(1)).toContainText(
    /30-44\s*25.0%\s*23.3%\s*\(70\)\s*25.0%\s*\(10\)/,
  );
  await expectAccessible(page);
  await expect(await chooseAlternates(page, 8)).toContainText('With these 8 alternates');

  await goTo(page, 'Quotas');
  await page.getByLabel('Date of the first meeting').fill('7/3/2027');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Everyone’s age is counted on 7 March 2027.')).toBeVisible();
  await goTo(page, 'Meetings');
  await page.getByRole('link', { name: 'Meetings and timeline' }).click();
  await expect(page.getByLabel('Meeting 1', { exact: true })).toHaveValue('07/03/2027');
});

test('puts several answers into a new group, and asks before it discards that', async ({ page }) => {
  const more = [
    '7,Volunteer 7,,pool,Not saying,South',
    '8,Volunteer 8,,pool,Private,South',
    '9,Volunteer 6,07700 900006,pool,Male,North',
  ];
  await dropFiles(page, village([...VILLAGE, ...more]));
  await button(page, 'Tick all').click();
  await page.getByLabel('Meaning of the ticked answers under Gender').selectOption('A new group, with no minimum…');
  await page.getByLabel('Name of the group').fill('Prefer not to say');
  await checkAndAnswer(page, 'Add the group');
  await page.getByLabel('Keep only the later row').check();
  await expect(figure(page, 'Left out')).toHaveText('1');

  for (const leave of [() => page.goBack(), () => button(page, 'Cancel').click()]) {
    await leave();
    await button(page, 'Keep checking').click();
    await expect(page).toHaveURL(/#\/import$/);
  }
  await confirmImport(page);
  await expect(tableRows(page, 'people').filter({ hasText: 'Volunteer 8' })).toContainText(
    /Private\s*Prefer not to say/,
  );

  await dropFiles(page, [textFile('newer.csv', [...VILLAGE, more[1]])]);
  await expect(heading(page, 'Ready to import')).toBeVisible();
  await page.getByRole('listitem').filter({ hasText: 'are read as' }).getByRole('button', { name: 'Undo' }).click();
  await page.getByLabel('Meaning of Private').selectOption('Male');
  await expect(page.getByText('“Private” under Gender is read as “Male”.')).toBeVisible();
  await page.goBack();
  await button(page, 'Discard them').click();
  await expect(tableRows(page, 'people')).toHaveCount(9);
});

test('lets the organiser correct the role of a sheet, its header row and its columns', async ({ page }) => {
  await dropFiles(page, village(VILLAGE.with(0, 'id,name,phone,Outcome of the draw,Gender,Area')));
  await page.getByText('How the sheets were read').click();
  const roster = page.getByRole('group', { name: 'Sheet village.csv' });
  await roster.getByLabel('Role of column Outcome of the draw').selectOption('Other detail');
  await expect(figure(page, 'On the panel')).toHaveText('0');
  await roster.getByLabel('Role of column Outcome of the draw').selectOption('Status');
  await expect(figure(page, 'On the panel')).toHaveText('4');

  await page.getByRole('group', { name: 'Sheet quotas.csv' }).getByLabel('Holds').selectOption('Nothing to import');
  await expect(figure(page, 'Groups with a quota')).toHaveText('0');
  await roster.getByLabel('Headings in row').fill('2');
  await page.keyboard.press('Enter');
  await expect(roster.getByLabel('Role of column Panelist 1')).toBeVisible();
  await expect(roster).toContainText('5 rows');
});

test('reads rows pasted onto the window, and into the box', async ({ page }) => {
  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    VILLAGE.join('\n').replaceAll(',', '\t'),
  );
  await expect(figure(page, 'On the panel')).toHaveText('4');

  await button(page, 'Paste rows').click();
  await page.getByRole('dialog').getByRole('textbox').fill(VILLAGE_QUOTAS.buffer.toString().replaceAll(',', '\t'));
  await checkAndAnswer(page, 'Read these rows');
  await expect(figure(page, 'Groups with a quota')).toHaveText('4');
  await confirmImport(page);
  await expect(tableRows(page, 'people')).toHaveCount(6);
});

test('shows what a newer roster changes, and keeps attendance', async ({ page }) => {
  await importAssembly(page, village());
  await chooseAlternates(page, 2);
  await goTo(page, 'Meetings');
  await tickDropout(page, 'Panelist 1');
  await expect(toCall(page)).toContainText('07700 900005');

  await goTo(page, 'People');
  const newer = VILLAGE.with(5, '5,Volunteer 5,07700 900555,pool,Female,North').with(
    6,
    '7,Volunteer 7,,pool,Male,North',
  );
  await chooseFiles(page, 'Import a newer version', [textFile('newer.csv', newer)]);
  await expect(tableRows(page, 'Changes')).toHaveText([
    /Removed\s*Volunteer 6/,
    /Changed\s*Volunteer 5.*phone: 07700 900005 → 07700 900555/,
    /Added\s*Volunteer 7/,
  ]);
  await expectAccessible(page);
  await confirmImport(page);
  await expect(stepLink(page, 'Alternates')).toContainText('Out of date');
  await goTo(page, 'Meetings');
  await expect(page.getByLabel('Panelist 1 has dropped out')).toBeChecked();
  await expect(toCall(page)).toContainText('07700 900555');
});

test('keeps an alternate out of a panelist’s household', async ({ page }) => {
  const addresses = ['address', '1 Lane', '2 Lane', '3 Lane', '4 Lane', '1 Lane', '6 Lane'];
  await dropFiles(page, village(VILLAGE.map((line, index) => `${line},${addresses[index]}`)));
  await page.getByText('Households', { exact: true }).click();
  await expect(page.getByLabel('address', { exact: true })).not.toBeChecked();
  await button(page, 'Use the suggestion').click();
  await expect(page.getByLabel('address', { exact: true })).toBeChecked();
  await confirmImport(page);
  await chooseAlternates(page, 2);
  await expect(tableRows(page, 'Alternates')).toHaveText([/Volunteer 6/]);

  await goTo(page, 'People');
  await button(page, 'Households: on').click();
  await page.getByLabel('address', { exact: true }).uncheck();
  await checkAndAnswer(page, 'Apply');
  await expect(await chooseAlternates(page, 2)).toContainText('With these 2 alternates');
});

test('refuses a broken file by name, and leaves the library as it was', async ({ page }) => {
  await importAssembly(page, village());
  const whole = fileAt(FIXTURES, 'roster-cases/clean/roster.xlsx').buffer;
  const cutOff = { name: 'cut-off.xlsx', buffer: whole.subarray(0, whole.length / 2) };
  await dropFiles(page, [cutOff]);
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('cut-off.xlsx');
  await expect(button(page, 'Update the assembly')).toBeDisabled();

  await dropFiles(page, [cutOff, textFile('shorter.csv', VILLAGE.slice(0, -1))]);
  await button(page, 'Take out cut-off.xlsx').click();
  await expect(heading(page, '0 added, 0 changed, 1 removed')).toBeVisible();
  await expect(button(page, 'Update the assembly')).toBeEnabled();
  await button(page, 'Cancel').click();
  await expect(tableRows(page, 'people')).toHaveCount(6);
  await page.getByRole('link', { name: 'All assemblies' }).click();
  await expect(page.getByRole('listitem').getByRole('link')).toHaveText([/4 on the panel, 2 in the pool/]);
});

test('shows markup in a file as text', async ({ page }) => {
  const name = '<img src=x onerror=alert(1)>';
  const area = '<b>North</b>';
  const files = village(VILLAGE.map((line) => line.replace('Volunteer 5', name)));
  await importAssembly(
    page,
    files.map((file) => textFile(file.name, [file.buffer.toString().replaceAll('North', area)])),
  );
  await expect(page.getByRole('cell', { name, exact: true })).toBeVisible();
  await chooseAlternates(page, 2);
  await expect(page.getByRole('cell', { name, exact: true })).toBeVisible();
  await openQuestion(page, 'What does this choice do?');
  await expect(page.getByRole('img', { name: /^Quotas that hold by Area/ })).toContainText(area);
  await expect(page.getByRole('main').locator('img, b')).toHaveCount(0);
});

test('saves a blank template', async ({ page }) => {
  const template = await download(page, () => button(page, 'Save the template').click());
  expect(template.name).toMatch(/\.xlsx$/);
  await dropFiles(page, [template]);
  await expect(figure(page, 'In the pool')).toHaveText('0');
});
