import type { Page } from '@playwright/test';
import { button, chooseAlternates, download, goTo, importAssembly, link } from './actions.ts';
import { expect, test } from './fixtures.ts';
import { rowsOf, textFile, village } from './rosters.ts';
import { sideTour } from './side-tour.ts';
import { guideFor, translatorOf } from './tour-guide.ts';
import { tour } from './tour.ts';

// The user's own words are Greek, or German where a heading has to be recognised, so none can pass for English.
const kind = (at: number) => [at % 2 ? 'Γυναίκα' : 'Άνδρας', at % 4 < 2 ? 'Βορράς' : 'Νότος'];
const rows = (count: number, row: (at: number) => unknown[]) =>
  Array.from({ length: count }, (_, at) => row(at).join());
const PEOPLE = [
  'ID,Vorname,Telefon,Φύλο,Τόπος',
  ...rows(20, (at) => [at + 1, `Όνομα ${at}`, `0770 9000${at}`, ...kind(at)]),
];
const QUOTAS = textFile('όρια.csv', [
  'Merkmal,Wert,Minimum,Maximum',
  ...['Φύλο,Γυναίκα', 'Φύλο,Άνδρας', 'Τόπος,Βορράς', 'Τόπος,Νότος'].map((group) => `${group},2,2`),
]);
const FILES = {
  roster: [textFile('χωριό.csv', PEOPLE), QUOTAS],
  faulty: [textFile('χωριό.csv', [...PEOPLE, `1,Όνομα,0770 1,${kind(0)}`, '21,Όνομα,0770 2,Γυνάκα,']), QUOTAS],
  newer: [textFile('χωριό.csv', [...PEOPLE.with(1, PEOPLE[1].replace('0770', '0880')), `21,Όνομα,0770 1,${kind(1)}`])],
  form: [
    textFile('αιτήσεις.csv', [
      'Vorname,Geburtsdatum,Φύλο',
      ...rows(14, (at) => [`Όνομα ${at}`, `03/04/${1950 + 4 * at}`, kind(Number(at < 2))[0]]),
    ]),
    textFile('απογραφή.csv', [
      'Merkmal,Wert,Anteil',
      'Φύλο,Γυναίκα,50%',
      'Φύλο,Άνδρας,50%',
      'Alter,16-49,50%',
      'Alter,50+,50%',
    ]),
  ],
  history: [1, 2].map((past) =>
    textFile(`πέρυσι ${past}.csv`, [
      'Φύλο,Τόπος,Ausgeschieden',
      ...rows(12 + past, (at) => [...kind(at), at % 5 ? 0 : 1]),
    ]),
  ),
};
/** The headings above; names of the app, of languages and of files; stand-in ids; and fingerprints. */
const NEVER_TRANSLATED =
  /\b(ID|Vorname|Geburtsdatum|Anteil|Alter|Telefon|Merkmal|Wert|Minimum|Maximum|Ausgeschieden|Understudy|English|Deutsch|anon)\b|Français|Español|[\w./-]*\.(csv|xlsx|po|md|understudy|sqlite)\b|[\da-f]{64}/g;

/** All that can be read or is read out, apart from commands. */
function textsOn(page: Page) {
  return page.evaluate(() => {
    const elements = [...document.querySelectorAll('title, body :not(code, code *, style)')];
    return elements.flatMap((element) => [
      ...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
      ...(element.closest('svg') ? [] : ['aria-label', 'title', 'placeholder', 'alt']).map(
        (name) => element.getAttribute(name) ?? '',
      ),
    ]);
  });
}

test.use({ unasked: true });

test('has no untranslated text on any screen or paper', async ({ page, app }) => {
  test.slow();
  await page.addInitScript(() => Object.defineProperty(navigator, 'languages', { value: ['en-XA'] }));
  await page.reload();
  const untranslated = new Map<string, string>();
  const guide = guideFor(page, 'en-XA', async (screen) => {
    for (const text of await textsOn(page))
      if (/[a-z]/i.test(text.replace(app.dataFolder, '').replace(NEVER_TRANSLATED, '')) && !untranslated.has(text))
        untranslated.set(text, screen);
  });
  await sideTour(guide, FILES, app, await tour(guide, FILES));
  expect([...untranslated]).toEqual([]);
});

test('makes the report and an export in German while the screens stay English', async ({ page }) => {
  const german = (text: string) => translatorOf('de').say({ text });
  await importAssembly(page, village());
  await chooseAlternates(page, 2);
  await goTo(page, 'Report');
  await page.getByLabel('Language of papers and exports').selectOption('Deutsch');
  const paper = page.locator('article[lang=de]');
  await expect(paper).toContainText(german('How to check it'));
  await expect(paper.getByRole('img').last()).toBeVisible();
  await expect(paper).toContainText(/\d\. \p{Lu}\p{L}+ \d{4}[^]*\d\s%[^]* 4\.000 /u);
  expect(await paper.innerText()).not.toMatch(/\b(the|and|of|with|seats?|quotas?)\b(?![^“„]*[”“])/);
  await expect(page.getByLabel('Include names')).toBeVisible();
  await link(page, 'Lists and files').click();
  const workbook = await download(page, () => button(page, 'Export to Excel').click());
  expect(rowsOf(workbook, german('Alternates')).map(({ name }) => name)).toEqual(['Volunteer 5', 'Volunteer 6']);
});
