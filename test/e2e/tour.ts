import { dropFiles } from './actions.ts';
import { expect } from './tour-guide.ts';
import type { Guide, TourFiles } from './tour-guide.ts';

/** The screens and papers of an assembly's usual course. It ends on the backups, and gives the assembly's name. */
export async function tour(
  { page, main, t, look, press, follow, shown, open, see, seeDialog, pick }: Guide,
  files: TourFiles,
) {
  await see('home-empty', 'Your assemblies');
  await page.getByRole('banner').locator('[aria-haspopup=dialog]').click();
  await seeDialog('language');
  await dropFiles(page, files.faulty);
  await see('import-faulty', 'Some things need putting right');
  await press('Cancel');
  await shown('Your assemblies');
  await dropFiles(page, files.roster);
  await see('import', 'Ready to import');
  const name = await page.getByLabel(t('Name of the assembly')).inputValue();
  await press('Create the assembly');

  await see('draw-empty', 'Nobody has been drawn yet');
  await press('Make a list to draw from in public');
  await see('draw-list', 'Save the list');
  await press('Open the screen for the room');
  await seeDialog('projector');
  await press('Draw the panel');
  await see('draw', 'Adopt this panel');
  await press('Adopt this panel');
  await shown('This is your panel');
  await open('panel/confirm');
  await main.locator('td select').first().selectOption('turned-down');
  await main.locator('form button.primary').click();
  await expect(main.locator('details')).toHaveCount(2);
  await see('confirm', 'Confirmed');
  await open('panel/members');
  await see('members', 'On panel');
  await open('panel/quotas');
  await press('Suggest quotas');
  await see('larger-draw', 'Go on to the draw');
  await open('people');
  await see('people', 'Add a volunteer');
  await press('Add a volunteer');
  await seeDialog('add-volunteer');
  await open('quotas');
  await see('quotas', 'Import a sheet');
  await press('Use the panel’s head counts');
  await seeDialog('head-counts');

  await open('alternates/options');
  await page.getByLabel(t('Draw them by lot')).check();
  await page.getByLabel(t('How many alternates?')).fill('8');
  await see('options', 'What to aim for');
  await press('Choose alternates');
  await shown('Whom to keep warm');
  await expect(page.getByText(t('Working out who would be missed most…'))).toBeHidden();
  await expect(main.getByRole('img')).toBeVisible();
  await see('alternates', 'Whom to keep warm');
  await main.locator('td button').first().click();
  await seeDialog('replace');
  await open('alternates/evidence');
  await see('evidence', 'What does this choice do?');
  await open('alternates/choice');
  await see('choice', 'How the choice was made');
  await open('alternates/how-many');
  await press('Find the smallest number');
  await expect(page.getByRole('region', { name: t('State an aim') }).locator('.callout')).toBeVisible();
  await see('how-many', 'Is the pool enough?');
  for (const [part, action, awaited] of [
    ['plans', 'Compare the plans', 'Not a lottery'],
    ['compared', 'Compare the methods', 'Details'],
    ['estimates', 'Test the estimates', 'Details'],
  ]) {
    await open(`alternates/${part}`);
    await press(action);
    await see(part, awaited);
  }

  await open('attendance');
  for (const row of [0, 1]) await main.locator('td:first-child input').nth(row).check();
  await expect(page.getByRole('list', { name: t('Whom to call') })).toBeVisible();
  await see('meeting', 'Log');
  await open('alternates');
  await press('Top up with more');
  await seeDialog('top-up');
  await open('attendance/timeline');
  await see('timeline', 'Left or declined');
  await open('report/call-sheet');
  await see('paper-call-sheet', 'If one person leaves');
  await open('report/sign-in');
  await expect(main.locator('article')).toBeVisible();
  await look('paper-sign-in');
  await open('report/lists');
  await see('lists', 'Export to Excel');
  await open('report');
  await page.getByLabel(t('Include names')).check();
  await shown('If the estimates are wrong');
  await see('paper-report', 'How to check it');
  await open('attendance/finish');
  await see('finish', 'Finish the assembly');

  await open('dropout');
  await follow('Add past assemblies');
  await see('history-empty', 'What to bring');
  await dropFiles(page, files.history);
  await see('history-import', 'Cancel');
  await main.locator('.footer button.primary').click();
  await expect(page.getByRole('table', { name: t('Past assemblies') })).toBeVisible();
  await look('history');
  await follow('Matching');
  await see('matching', 'Past panelists');
  await follow('Findings');
  await see('findings', 'Who dropped out, group by group');
  await follow('Back to Dropout risk');
  await page.getByLabel(t('Your history')).check();
  await see('risk', 'Predict from');
  await main.locator('td button').first().click();
  await seeDialog('own-risk');

  await follow('All assemblies');
  await see('home', 'Under way');
  for (const item of ['Save to a file', 'Erase personal details', 'Delete']) {
    await pick('Actions for {name}', item, { name });
    await seeDialog(item.split(' ')[0].toLowerCase());
  }
  await follow('Backups');
  await press('Back up now');
  await see('backups', 'Made a backup.');
  return name;
}
