import type { Page } from '@playwright/test';
import { checkAndAnswer, expectAccessible, pressByKeyboard } from './access.ts';
import {
  anyLink,
  button,
  chooseAlternates,
  chooseFiles,
  dropFiles,
  figure,
  goTo,
  heading,
  importAssembly,
  openRisk,
  pickFromMenu,
  restart,
  stepLink,
  tableRows,
  tickDropout,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { instanceFiles, reworded, rowsOf, smallHistory, textFile, village, VILLAGE } from './rosters.ts';
import type { TestFile } from './rosters.ts';

function valueRow(page: Page, feature: string, value: string) {
  return tableRows(page, `Values of ${feature}`).filter({ has: page.getByText(value, { exact: true }) });
}

async function openEmptyHistory(page: Page, by = 'Open the history') {
  await anyLink(page, by).click();
  await expect(heading(page, 'Drop your past assemblies here')).toBeVisible();
}

async function addToHistory(page: Page, files: TestFile[]) {
  await dropFiles(page, files);
  await button(page, /^Add \d+ assembl(y|ies) to the history$/).click();
  await expect(tableRows(page, 'Past assemblies')).toHaveCount(files.length);
}

async function choose(page: Page, option: string) {
  await page.getByLabel('Count it as').selectOption(option);
  await checkAndAnswer(page, 'Match');
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('matches three past assemblies, chooses alternates with the estimate, and remembers', async ({ page, app }) => {
  const [first, second, third] = smallHistory();
  const past = [first, second, third].flatMap((file) => rowsOf(file));
  const count = (column: string, value: string) => String(past.filter((row) => row[column] === value).length);
  const expectMatched = async () => {
    await expect(heading(page, 'No suggestions are waiting')).toBeVisible();
    await expect(tableRows(page, 'Values of gender')).toHaveCount(3);
    await expect(valueRow(page, 'gender', 'Male').getByRole('cell').nth(1)).toHaveText(count('gender', 'Male'));
    await expect(valueRow(page, 'housing', 'Rent').getByRole('cell').nth(1)).toHaveText(count('housing', 'Rent'));
  };

  await importAssembly(page, instanceFiles('town-30'));
  await openRisk(page);
  await expect(page.getByLabel('Your history')).toBeDisabled();
  await openEmptyHistory(page, 'Add past assemblies');
  await addToHistory(page, [first, second, reworded(third, { Male: 'Man', Female: 'Woman', Rent: 'Band B' })]);

  await anyLink(page, 'Back to Dropout risk').click();
  await page.getByLabel('Your history').check();
  await anyLink(page, 'See 2 suggested matches').click();
  await expect(page.getByRole('list', { name: 'Suggested matches' })).toContainText('Count “Man” as “Male”');
  await expectAccessible(page);
  await button(page, 'Accept all').click();
  await button(page, 'Match Band B').click();
  await choose(page, 'Rent');
  await expectMatched();

  await anyLink(page, 'Back to Dropout risk').click();
  await expect(page.getByLabel('Your history')).toBeChecked();
  const risks = tableRows(page, 'panelists by risk').locator('td:nth-child(2)');
  await expect(risks.first()).toContainText('%');
  const shown = (await risks.allTextContents()).map(parseFloat);
  expect(shown).toEqual(shown.toSorted((a, b) => b - a));
  expect(new Set(shown).size).toBeGreaterThan(1);
  await button(page, /^Why, or change/)
    .first()
    .click();
  await expect(tableRows(page, 'Reasons for the risk')).toHaveCount(6);
  await checkAndAnswer(page, 'Cancel');
  await page.getByText(/^Method:/).click();
  await expectAccessible(page);
  await chooseAlternates(page, 4);
  await expect(tableRows(page, 'Alternates')).toHaveCount(4);

  await restart(page, app);
  await expect(page.getByRole('region', { name: 'History' })).toContainText('3 past assemblies with 100 panelists');
  await anyLink(page, 'Open the history').click();
  await goTo(page, 'Matching');
  await expectMatched();
  await anyLink(page, 'All assemblies').click();
  await page.getByRole('list', { name: 'Your assemblies' }).getByRole('link').click();
  await expect(stepLink(page, 'Alternates')).toContainText('4 on standby');

  await openRisk(page);
  const predictors = page.getByRole('group', { name: 'Predict from' });
  for (const feature of ['gender', 'age', 'ethnicity', 'education', 'disability']) {
    await predictors.getByLabel(feature, { exact: true }).uncheck();
  }
  await expect(stepLink(page, 'Alternates')).toContainText('Out of date');
  await button(page, 'Method: cautious').click();
  // Changes are stored one after another, and a figure on the way may happen to be the one that is expected.
  const stored = page.waitForResponse((response) => response.request().postData()?.includes('"plain":true') === true);
  await page.getByLabel('Use the paper’s plain fit').check();
  await stored;
  // With one feature, the plain fit gives each group its own past rate.
  const renters = past.filter(({ housing }) => housing === 'Rent');
  const rate = (100 * renters.filter(({ Dropped }) => Dropped === 'YES').length) / renters.length;
  await expect.poll(async () => parseFloat(await risks.first().innerText())).toBeCloseTo(rate, 0);
  await page.reload();
  await expect(predictors.getByRole('checkbox', { checked: true })).toHaveCount(1);
  await expect(button(page, 'Method: plain fit')).toBeVisible();
});

test('keeps notes, leaves out and deletes past assemblies, and the findings follow', async ({ page }) => {
  await openEmptyHistory(page);
  await expectAccessible(page);
  await chooseFiles(page, 'Choose files', smallHistory());
  for (const [index, name] of ['Spring', 'Summer', 'Autumn'].entries()) {
    await page.getByLabel('Name of the assembly').nth(index).fill(name);
  }
  await button(page, 'Add 3 assemblies to the history').click();

  await pickFromMenu(page, 'Actions for Summer', 'Add a note');
  await page.keyboard.type('The e-mails went to spam.');
  await checkAndAnswer(page, 'Keep the note');
  await page.getByLabel('Use Summer in the estimate').uncheck();
  const summer = tableRows(page, 'Past assemblies').filter({ hasText: 'Summer' });
  await expect(summer).toContainText('Left out');
  await page.reload();
  await expect(summer).toContainText(/Left out\s*The e-mails went to spam\./);
  await expectAccessible(page);

  await goTo(page, 'Findings');
  await expect(figure(page, 'Dropped out')).toHaveText('11 of 64');
  await expect(heading(page, /equal odds/)).toBeVisible();
  await expect(page.getByRole('img', { name: /^Dropouts by gender.*Female: \d+ of 25 dropped out/ })).toBeVisible();
  await expect(page.getByRole('img', { name: /^Expected against actual/ })).toBeVisible();
  await expectAccessible(page);

  await goTo(page, 'Past assemblies');
  await pickFromMenu(page, 'Actions for Spring', 'Rename');
  await page.keyboard.type('Winter');
  await page.keyboard.press('Enter');
  await pickFromMenu(page, 'Actions for Winter', 'Delete');
  await checkAndAnswer(page, 'Delete');
  await expect(tableRows(page, 'Past assemblies')).toHaveCount(2);
  await goTo(page, 'Findings');
  await expect(figure(page, 'Dropped out')).toHaveText('5 of 34');
  await expect(page.getByText('Add a second past assembly')).toBeVisible();
});

test('previews a past assembly, keeps nothing personal, and says where it is wrong', async ({ page }) => {
  const lines = [
    'name,email,Gender,Area,Dropped',
    'Panelist 1,one@example.org,Female,North,yes',
    'Panelist 2,two@example.org,Male,North,no',
    'Panelist 3,three@example.org,Female,South,perhaps',
    'Panelist 4,four@example.org,Male,South,no',
  ];
  await openEmptyHistory(page);
  await dropFiles(page, [textFile('village.csv', lines)]);
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText(/perhaps[^]*row 4/);
  await expect(page.getByLabel('Column of dropouts')).toHaveValue('Dropped');
  await expect(page.getByText(/^Never kept.*“name” and “email”/)).toBeVisible();
  await expect(button(page, 'Add 1 assembly to the history')).toBeDisabled();
  await expectAccessible(page);

  const mended = lines.map((line) => line.replace('perhaps', 'no').replace('Dropped', 'Q7'));
  await dropFiles(page, [textFile('village.csv', mended)]);
  await expect(page.getByText('perhaps')).toBeHidden();
  await page.getByLabel('Column of dropouts').selectOption('Q7');
  await expect(figure(page, 'Dropped out')).toHaveText('1');
  await page.getByRole('checkbox', { name: /^Area/ }).uncheck();
  await button(page, 'Add 1 assembly to the history').click();
  const cells = tableRows(page, 'Past assemblies').getByRole('cell');
  await expect(cells).toHaveText(['', /village/i, '4', '1 (25%)', 'Gender', '']);
});

test('turns down, matches, merges and forgets by hand, and flags what was never seen', async ({ page }) => {
  await importAssembly(
    page,
    village(VILLAGE.map((line, row) => `${line},${row ? ['Far', 'Near'][row % 2] : 'Journey'}`)),
  );
  await openRisk(page);
  await openEmptyHistory(page, 'Add past assemblies');
  const rows = [
    'Woman,North,Far,yes',
    'Male,North,Near,no',
    'Woman,Hills,Near,no',
    'Male,Coast,Far,no',
    'Male,Coast,Far,yes',
  ];
  await addToHistory(page, [textFile('earlier.csv', ['Gender,Ward,Journey,Dropped', ...rows])]);
  await goTo(page, 'Matching');
  await pressByKeyboard(page, button(page, 'Turn down: Count “Woman” as “Female”'));
  await expect(valueRow(page, 'Gender', 'Female')).toContainText('Never seen');

  await button(page, 'Match the feature Ward').click();
  await choose(page, 'Area');
  await expect(valueRow(page, 'Area', 'South')).toContainText('Never seen');
  await button(page, 'Merge values of Area').click();
  for (const value of ['South', 'Hills', 'Coast']) await page.getByRole('checkbox', { name: value }).check();
  await page.getByLabel('Name for them together').fill('Elsewhere');
  await checkAndAnswer(page, 'Merge');
  await expect(valueRow(page, 'Area', 'Elsewhere').getByRole('cell')).toContainText([/South/, '3', 'Has it']);

  await anyLink(page, 'Back to Dropout risk').click();
  await page.getByLabel('Your history').check();
  await expect(page.getByText('never seen “Female” (Gender), so it has no effect')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Journey Has no quota' }).check();
  await expect(page.getByRole('columnheader', { name: 'Journey' })).toBeVisible();
  await button(page, 'Why, or change: Panelist 2').click();
  await expect(tableRows(page, 'Reasons for the risk').filter({ hasText: 'Journey: Far' })).toContainText('2 of 3');
  await button(page, 'Cancel').click();
  await anyLink(page, 'Match or merge groups').click();
  await page.getByText('What is remembered').click();
  await button(page, 'Forget Woman').click();
  await button(page, 'Accept: Count “Woman” as “Female”').click();
  await expect(valueRow(page, 'Gender', 'Female').getByRole('cell')).toContainText([/Also “Woman”/, '2', 'Has it']);
});

test('asks about plain ages against bands, and says what became of them', async ({ page }) => {
  await button(page, 'Open the example').click();
  await expect(stepLink(page, 'People')).toBeVisible();
  await page.goto(page.url().replace(/assembly\/([^/]+).*/, 'history/$1/assemblies'));
  await expect(heading(page, 'Drop your past assemblies here')).toBeVisible();
  const rows = Array.from({ length: 120 }, (_, n) => `${18 + (n % 60)},${n % 7 ? 'no' : 'yes'}`);
  await addToHistory(page, [textFile('ages.csv', ['Age,Dropped', ...rows])]);
  await goTo(page, 'Matching');
  const age = page.getByRole('region', { name: 'Age', exact: true });
  await expect(age).toContainText('4 suggestions above are about this feature');
  await expect(page.getByText('The history has never seen')).toBeHidden();

  await button(page, /^Accept: .* as “16-29”$/).click();
  await expect(valueRow(page, 'Age', '16-29').getByRole('cell').nth(1)).toHaveText('24');
  for (const left of [2, 1, 0]) {
    await button(page, /^Turn down/)
      .first()
      .click();
    await expect(button(page, /^Turn down/)).toHaveCount(left);
  }
  await expect(age).toContainText('Some plain numbers are not matched to any band below.');
  await expect(page.getByText('The history has never seen “30-44” (Age)')).toBeVisible();
});

test('overrides one person’s risk by keyboard, and takes it back', async ({ page }) => {
  await importAssembly(page, village());
  await openRisk(page);
  const rows = tableRows(page, 'panelists by risk');
  await pressByKeyboard(page, button(page, 'Why, or change: Panelist 1'), 'ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('The rate for everyone: 10%')).toBeFocused();
  for (const key of ['ArrowDown', 'Tab', '9', '0', 'Enter']) await page.keyboard.press(key);
  await expect(rows.first()).toContainText(/Panelist 2.*Yours\s*90\.0%/);
  // No scenario scales the 90% past 100%, so with a spread it counts for less.
  await expect(page.getByText('1.1 on average')).toBeVisible();
  await page.getByLabel('Variation in the rate (%)').fill('0');
  await page.keyboard.press('Tab');
  await expect(page.getByText('1.2 on average')).toBeVisible();

  await page.reload();
  await button(page, 'Why, or change: Panelist 2').click();
  await page.getByLabel('The rate for everyone: 10%').check();
  await button(page, 'Use this risk').click();
  await expect(page.getByText('0.4 on average')).toBeVisible();
  await expect(rows.filter({ hasText: 'Yours' })).toHaveCount(0);
});

test('adds a finished assembly to the history, and updates it', async ({ page }) => {
  await importAssembly(page, village());
  await goTo(page, 'Meetings');
  await tickDropout(page, 'Panelist 1');
  await page.getByRole('link', { name: 'Finish', exact: true }).click();
  await button(page, 'Add to the history').click();
  await expect(page.getByText('Added to the history: 1 of the 4 who had a seat dropped out.')).toBeVisible();
  await page.getByRole('link', { name: 'Who is here?' }).click();
  await tickDropout(page, 'Panelist 4');
  await page.getByRole('link', { name: 'Finish', exact: true }).click();
  await button(page, 'Update the history').click();
  await expect(page.getByText('Updated in the history: 2 of the 4 who had a seat dropped out.')).toBeVisible();

  await anyLink(page, 'All assemblies').click();
  await expect(page.getByRole('region', { name: 'History' })).toContainText('1 past assembly with 4 panelists');
  await anyLink(page, 'Open the history').click();
  await expect(tableRows(page, 'Past assemblies')).toHaveText([/2 \(50%\)\s*Gender, Area/]);
});
