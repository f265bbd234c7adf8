import { readFileSync } from 'node:fs';
import { expect as expectSoon } from '@playwright/test';
import type { Page } from '@playwright/test';
import { cataloguePath, parseCatalogue } from '../../scripts/catalogues.ts';
import { LANGUAGES } from '../../src-shared/language/languages.ts';
import type { Language } from '../../src-shared/language/languages.ts';
import type { Params } from '../../src-shared/language/message.ts';
import { Translator } from '../../src-shared/language/translator.ts';
import type { TestFile } from './rosters.ts';

/** A tour may also be taken outside a test, to look at the screens. */
export const expect = expectSoon.configure({ timeout: 60_000 });

export interface TourFiles {
  /** Without a panel. `faulty` has an answer that fits no quota, and `newer` is the roster with a change. */
  roster: TestFile[];
  faulty: TestFile[];
  newer: TestFile[];
  /** Dates of birth that can be read both ways, and shares for which there are too few volunteers. */
  form: TestFile[];
  history: TestFile[];
}

export function translatorOf(language: Language) {
  return new Translator(
    language,
    LANGUAGES[language].catalogue && parseCatalogue(readFileSync(cataloguePath(language))),
  );
}

export type Guide = ReturnType<typeof guideFor>;

/** Finds its way by the English of the messages, in any language, and calls `look` on each view. */
export function guideFor(page: Page, language: Language, look: (name: string) => Promise<void>) {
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
    await expect(dialog).toBeHidden();
  }
  async function pick(menu: string, item: string, params?: Params) {
    await press(menu, params);
    await page.getByRole('menuitem', { name: t(item), exact: true }).click();
  }

  return { page, main, dialog, t, look, press, follow, shown, open, see, seeDialog, pick };
}
