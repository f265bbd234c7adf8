import { readFileSync } from 'node:fs';
import { expect as expectSoon } from '@playwright/test';
import type { Page } from '@playwright/test';
import { cataloguePath, parseCatalogue } from '../../scripts/catalogues.ts';
import { LANGUAGES } from '../../src-shared/language/languages.ts';
import type { Language } from '../../src-shared/language/languages.ts';
import type { Params } from '../../src-shared/language/message.ts';
import { Translator } from '../../src-shared/language/translator.ts';
import { dropFiles } from './actions.ts';
import type { TestFile } from './rosters.ts';

/** A tour may also be taken outside a test, to look at the screens. */
const expect = expectSoon.configure({ timeout: 60_000 });

export interface TourFiles {
  /** Without a panel. `faulty` cannot be imported as it is. */
  roster: TestFile[];
  faulty: TestFile[];
  history: TestFile[];
}

export function translatorOf(language: Language) {
  return new Translator(
    language,
    LANGUAGES[language].catalogue && parseCatalogue(readFileSync(cataloguePath(language))),
  );
}

/** Goes through every screen and paper in the page's language, and calls `look` on each. */
export async function tour(page: Page, language: Language, files: TourFiles, look: (name: string) => Promise<void>) {
  const translator = translatorOf(language);
  const t = (text: string, params?: Params) => translator.say({ text, params });
  const main = page.getByRole('main');
  const dialog = page.getByRole('dialog');
  const control = (text: string, params?: Params) => page.getByRole('button', { name: t(text, params), exact: true });
  const press = (text: string, params?: Params) => control(text, params).first().click();
  const follow = (text: string) =>
    page
      .getByRole('link', { name: t(text) })
      .first()
      .click();
  const shown = (text: string, params?: Params) =>
    expect(page.getByText(t(text, params)).filter({ visible: true }).first()).toBeVisible();
  const open = (path: string) =>
    page.evaluate((to) => void (location.hash = [...location.hash.split('/').slice(0, 3), to].join('/')), path);
  async function see(name: string, awaited: string, params?: Params) {
    await shown(awaited, params);
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    await look(name);
    const folded = main.locator('details:not([open])');
    if ((await folded.count()) === 0) return;
    await folded.evaluateAll((all) => all.forEach((one) => one.setAttribute('open', '')));
    await main.locator('details[open] > div').last().waitFor();
    await look(`${name}-unfolded`);
  }
  async function seeDialog(name: string) {
    await expect(dialog).toBeVisible();
    await look(name);
    await page.keyboard.press('Escape');
  }
  async function pick(menu: string, item: string, params?: Params) {
    await press(menu, params);
    await page.getByRole('menuitem', { name: t(item), exact: true }).click();
  }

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
}
