// The rest of the screens and dialogs, with what is said when things go wrong. It goes on from the tour.
import { alterLibrary } from '../store/files.ts';
import { download, dropFiles, restart } from './actions.ts';
import { textFile } from './rosters.ts';
import type { RunningApp } from './running-app.ts';
import { expect } from './tour-guide.ts';
import type { Guide, TourFiles } from './tour-guide.ts';

/** The first control whose name begins as this message does, whatever its last parameter. */
function starting({ page, t }: Guide, text: string) {
  const parts = t(text, { name: '\0', backup: '\0', feature: '\0' }).split('\0');
  const pattern = parts.map((part) => part.replace(/[^\p{L} ]/gu, '.')).join('.+');
  return page.getByRole('button', { name: new RegExp(`^${pattern}$`) }).first();
}

function confirm({ dialog }: Guide) {
  return dialog.locator('button.primary, button.danger').click();
}

async function corrections(guide: Guide, files: TourFiles) {
  const { page, main, t, press, open, see, seeDialog, pick } = guide;
  await open('people');
  await press('Households: off');
  await seeDialog('households');
  await starting(guide, 'Correct the details of {name}').click();
  await seeDialog('edit-person');
  await pick('Erase details', 'Of one person');
  await starting(guide, 'Erase the details of {name}').click();
  await seeDialog('erase-one');
  await dropFiles(page, files.newer);
  await see('newer-roster', 'What differs');
  await press('Cancel');
  await expect(page).toHaveURL(/assembly/);
  await open('quotas');
  await starting(guide, 'Remove {feature}').click();
  await seeDialog('remove-quotas');
  await open('panel/members');
  await main.locator('td input:checked').first().click();
  await seeDialog('leaving');
  await open('panel/draw');
  await page.getByLabel(t('Public seed')).fill('7');
  await press('Draw the panel');
  await press('Adopt this panel');
  await seeDialog('replace-panel');
}

async function lastDays(guide: Guide) {
  const { page, main, t, press, shown, open, see, seeDialog } = guide;
  await open('alternates/options');
  await main.locator('select').first().selectOption('panel');
  await see('options-panel', 'How many seats?');
  await main.locator('form button.primary').click();
  await see('proposed-panel', 'Adopt this panel');
  await press('Adopt this panel');
  await seeDialog('adopt-proposal');
  await open('attendance/finish');
  await press('Add to the history');
  await shown('Update the history');
  await open('alternates/compared');
  const choice = page.getByLabel(t('Past assembly'), { exact: true });
  await choice.selectOption({ index: 0 });
  const past = await choice.locator('option').first().innerText();
  await press('Replay it');
  await expect(main.getByRole('region', { name: t('Replay of “{name}”', { name: past }) })).toBeVisible();
  await guide.look('replay');
  await open('attendance/finish');
  await press('Finish the assembly');
  await see('finished', 'Reopen');
}

async function history(guide: Guide) {
  const { page, t, follow, seeDialog } = guide;
  await follow('Open the history');
  for (const item of ['Add a note', 'Delete']) {
    await starting(guide, 'Actions for {name}').click();
    await page.getByRole('menuitem', { name: t(item), exact: true }).click();
    await seeDialog(`past-${item.split(' ')[0].toLowerCase()}`);
  }
  await follow('Matching');
  await starting(guide, 'Merge values of {name}').click();
  await seeDialog('merge');
  await starting(guide, 'Match the feature {name}').click();
  await seeDialog('match');
}

async function beginnings(guide: Guide, files: TourFiles, name: string) {
  const { page, main, dialog, t, look, press, follow, shown, open, see, seeDialog } = guide;
  await press('Paste rows');
  await seeDialog('paste');
  await dropFiles(page, files.faulty);
  const newGroup = t('A new group, with no minimum…');
  await main.locator('select', { hasText: newGroup }).first().selectOption(newGroup);
  await dialog.getByRole('textbox').fill(name);
  await look('new-group');
  await confirm(guide);
  await expect(dialog).toBeHidden();
  await page.goBack();
  await expect(dialog).toBeVisible();
  await look('discard');
  await press('Discard them');

  await shown('Your assemblies');
  await dropFiles(page, files.form);
  await see('import-form', 'What does 06/03/1997 mean in this file?');
  await page.getByLabel(t('What does 06/03/1997 mean in this file?')).selectOption(t('6 March: the day comes first'));
  await page.getByLabel(t('Seats on the panel')).fill('10');
  await page.keyboard.press('Tab');
  await see('import-shares', 'Ready to import');
  await press('Create the assembly');
  await press('Draw the panel');
  await see('no-such-panel', 'Draw with this change');
  await open('quotas');
  await see('shares', 'Seats to give or take');

  await follow('All assemblies');
  await press('New assembly');
  await dialog.getByRole('textbox').fill(`${name} 2`);
  await look('new-assembly');
  await confirm(guide);
  await expect(page).toHaveURL(/people$/);
  for (const [step, title] of [
    ['people', 'People'],
    ['quotas', 'Quotas'],
    ['panel', 'Panel'],
    ['alternates', 'Alternates'],
    ['attendance', 'Meetings'],
    ['report', 'Report'],
  ]) {
    await open(step);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(t(title));
    await look(`empty-${step}`);
  }
}

async function savedFiles(guide: Guide, name: string) {
  const { page, dialog, t, look, press, shown, seeDialog, pick } = guide;
  await pick('Actions for {name}', 'Save to a file', { name });
  for (const label of ['Password to lock it with', 'The same again'])
    await page.getByLabel(t(label)).fill('1234 5678 9012');
  const saved = await download(page, () => confirm(guide));
  await dropFiles(page, [saved]);
  await dialog.getByLabel(t('Password')).fill('1');
  await press('Unlock');
  await expect(dialog.getByRole('alert')).not.toBeEmpty();
  await look('unlock');
  await dialog.getByLabel(t('Password')).fill('1234 5678 9012');
  await press('Unlock');
  await shown('You already have this assembly, or one of its name. Yours stays as it is, beside this one.');
  await seeDialog('open-saved');
  await dropFiles(page, [textFile(saved.name, [saved.buffer.toString().slice(0, 300)])]);
  await expect(page.getByRole('alert').filter({ hasText: /\S/ })).toBeVisible();
  await look('cut-off');
}

async function mishaps(guide: Guide, app: RunningApp) {
  const { page, press, follow, see, seeDialog } = guide;
  await follow('Backups');
  await starting(guide, 'Bring back from {backup}').click();
  await seeDialog('bring-back');
  await press('Delete the backups');
  await seeDialog('delete-backups');
  await follow('All assemblies');
  await page.route('**/api/people.list', (route) => route.fulfill({ json: { ok: true, value: [null] } }), { times: 1 });
  await page.getByRole('main').locator('a strong').last().click();
  await see('fault', 'This screen could not be shown');

  await restart(page, app, () => alterLibrary(app.dataFolder, (bytes) => bytes.fill(0, 0, 5000)));
  await see('damaged', 'Go on from a backup');
  await press('Start a new library');
  await seeDialog('new-library');
  await press('Go on from this backup');
  await see('recovered', 'Your library is open again. Check that your latest changes are there.');
}

/** `name` is that of the tour's assembly. */
export async function sideTour(guide: Guide, files: TourFiles, app: RunningApp, name: string) {
  const home = () => guide.follow('All assemblies');
  await home();
  await guide.page.getByRole('link', { name }).click();
  await expect(guide.page).toHaveURL(/attendance$/);
  await corrections(guide, files);
  await lastDays(guide);
  await home();
  await history(guide);
  await home();
  await beginnings(guide, files, name);
  await home();
  await savedFiles(guide, name);
  await mishaps(guide, app);
}
