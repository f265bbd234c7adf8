import type { Page } from '@playwright/test';
import { checkAndAnswer, expectAccessible, pressByKeyboard } from './access.ts';
import {
  button,
  chooseAlternates,
  goTo,
  heading,
  importAssembly,
  link,
  openOptions,
  openQuestion,
  stepLink,
  tableRows,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { village } from './rosters.ts';

/** Panelist 1 is sure to leave. Of the three who could stand in for her, only the last is from the wrong area. */
const ROSTER = [
  'id,name,status,Gender,Area,dropout_probability',
  '1,Panelist 1,selected,Female,North,1',
  '2,Panelist 2,selected,Female,South,0',
  '3,Panelist 3,selected,Male,North,0',
  '4,Panelist 4,selected,Male,South,0',
  '5,Volunteer 5,pool,Female,North,0',
  '6,Volunteer 6,pool,Female,North,0.5',
  '7,Volunteer 7,pool,Female,South,0.5',
  '8,Volunteer 8,pool,Male,South,0.5',
];

function question(page: Page) {
  return page.getByLabel('How do you want to prepare for dropouts?');
}

test('keeps and rules out people, refills a gap, and then draws by lot', async ({ page }) => {
  await importAssembly(page, village(ROSTER));
  await openOptions(page);
  await pressByKeyboard(page, page.locator('summary', { hasText: 'Keep or rule out' }));
  await page.getByLabel('Keep Volunteer 8').check();
  await page.getByLabel('Rule out Volunteer 5').check();
  await expectAccessible(page);
  await chooseAlternates(page, 2);
  const rows = tableRows(page, 'Alternates');
  await expect(rows).toHaveText([/Volunteer 6.*100%.*(Female · North|North · Female)/s, /Volunteer 8\s*0%/]);

  await button(page, 'Replace Volunteer 6').click();
  await checkAndAnswer(page, 'Replace');
  await expect(page.getByText('Volunteer 7 takes the place of Volunteer 6.')).toBeVisible();
  await expect(heading(page, 'Your 2 alternates')).toBeFocused();
  await page.reload();
  await expect(rows).toHaveText([/Volunteer 7/, /Volunteer 8/]);
  await expect(page.locator('form')).toContainText(
    /If you choose again, all but the newest alternate stay \(see Options\)\s*Rules out 1/,
  );
  // The press of Replace is a decline. Only the two ticks are the organiser's own rulings.
  await goTo(page, 'Report');
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText(
    /The organiser required 1 person to be chosen\. The organiser ruled out 1 person\..*1 person who was asked to stand by or to step in declined\./s,
  );
  // Volunteer 6 declined, and so stays out until that is undone.
  await goTo(page, 'Meetings');
  await button(page, 'Undo').click();
  await expect(page.getByText('Undone: Volunteer 6 cannot come.')).toBeVisible();
  await openOptions(page);
  await page.getByText('Keep or rule out').click();
  await button(page, 'Keep nobody').click();
  await button(page, 'Rule out nobody').click();
  await page.getByLabel('Draw them by lot').check();
  await chooseAlternates(page, 1);
  await openQuestion(page, 'What does this choice do?');
  // Volunteers 5 and 6 would do equally well.
  await expect(tableRows(page, 'What the lottery trades').last()).toHaveText(/10% \(this lottery\).*2 \(50%\)\s*50%/);
  await goTo(page, 'Report');
  const section = page.getByRole('region', { name: 'The lottery for the alternates' });
  await expect(section).toContainText('2 of the 4 volunteers had a chance');
});

test('compares the plans, takes one, and owns up to a robust panel in later reports', async ({ page }) => {
  await importAssembly(page, village(ROSTER));
  await openQuestion(page, 'Would another plan do better?');
  await pressByKeyboard(page, button(page, 'Compare the plans'));
  const rows = tableRows(page, 'The plans side by side');
  await expect(rows.filter({ hasText: 'Do nothing' })).toContainText(/4 seated\s*2\s*(Female · North|North · Female)/);
  await expect(rows.filter({ hasText: 'Seat extra' })).toContainText(/5 seated\s*4 \(a tie\)\s*–/);
  const robust = button(page, 'Use this plan: Choose a robust panel');
  await expect(robust).toBeEnabled();
  await expectAccessible(page);

  await pressByKeyboard(page, robust);
  await expect(heading(page, 'With this panel of 4, expect 4 of your 4 quotas to hold.')).toBeVisible();
  await expect(page.getByLabel('How many seats?')).toHaveValue('4');
  await expect(page.getByText('gives up the equal chances of a lottery')).toBeVisible();
  await expect(link(page, 'Lists and files')).toBeHidden();
  await expect(stepLink(page, 'Alternates')).toContainText('Panel not yet adopted');
  await pressByKeyboard(page, button(page, 'Adopt this panel'));
  await expect(page.getByRole('dialog')).toContainText('1 would lose their seat');
  await checkAndAnswer(page, 'Adopt');
  await expect(page.getByText('This is now your panel.')).toBeVisible();
  await expect(stepLink(page, 'Alternates')).toContainText('A robust panel');
  await link(page, 'Options').click();

  await question(page).selectOption('Keep alternates on standby');
  await page.getByLabel('How many alternates?').fill('1');
  await button(page, 'Choose alternates').click();
  await expect(tableRows(page, 'Alternates')).toHaveCount(1);
  await goTo(page, 'Report');
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText('not drawn by fair lot');
});

test('chooses a larger panel for a roster without one, once the quotas allow it', async ({ page }) => {
  await importAssembly(page, village(ROSTER.map((line) => line.replace('selected', 'pool'))));
  await goTo(page, 'Alternates');
  await expect(heading(page, 'Finish the Panel step first')).toBeVisible();
  await openOptions(page);
  await question(page).selectOption('Choose a robust panel');
  await page.getByLabel('How many seats?').fill('5');
  await button(page, 'Choose the panel').click();
  await expect(page.getByRole('alert').filter({ hasText: 'The maximums for “Gender” add up to 4' })).toBeVisible();

  await link(page, 'Options').click();
  await page.getByLabel('Choose the panel to other quotas').check();
  await button(page, 'Scale the true quotas to 5 seats').click();
  await expect(page.getByLabel('Gender: Female, at most')).toHaveValue('3');
  await expectAccessible(page);
  await button(page, 'Choose the panel').click();
  await expect(tableRows(page, 'Panelists')).toHaveCount(5);
});

test('warns that a new choice drops the extras, and keeps them on the panel if asked', async ({ page }) => {
  await importAssembly(page, village(ROSTER));
  await openOptions(page);
  await question(page).selectOption('Seat extra panelists');
  await page.getByLabel('How many extras, at most?').fill('1');
  await button(page, 'Choose extras').click();
  await expect(tableRows(page, 'Extra panelists')).toHaveCount(1);
  const named = tableRows(page, 'Extra panelists').getByRole('cell').first();
  const unwilling = await named.innerText();
  await button(page, `Replace ${unwilling}`).click();
  await button(page.getByRole('dialog'), 'Replace').click();
  await expect(page.getByText(`takes the place of ${unwilling}.`)).toBeVisible();
  const extra = await named.innerText();
  await goTo(page, 'Report');
  await expect(page.getByText('The organiser neither required nor ruled out anyone.')).toBeVisible();
  await expect(page.getByText('1 person who was offered a seat declined it.')).toBeVisible();
  await openOptions(page);
  await question(page).selectOption('Keep alternates on standby');
  await expect(page.getByText('takes your 1 extra panelist off the attendance list')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'add them to the panel').click();
  await expect(stepLink(page, 'Panel')).toContainText('5 panelists');
  await button(page, 'Choose alternates').click();
  await expect(tableRows(page, 'Alternates')).toHaveCount(1);
  await goTo(page, 'Meetings');
  await expect(page.getByLabel(`${extra} has dropped out`)).toBeVisible();
});
