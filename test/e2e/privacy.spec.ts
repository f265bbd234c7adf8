import type { Page } from '@playwright/test';
import { filesHolding } from '../store/files.ts';
import { checkAndAnswer } from './access.ts';
import {
  button,
  chooseAlternates,
  confirmImport,
  download,
  dropFiles,
  goTo,
  openOptions,
  openQuestion,
  openRisk,
  pickFromMenu,
  tableRows,
  tickDropout,
  toCall,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { workbook } from './rosters.ts';

/** Taken for markup, this would break out of an attribute, add an element and ask for a file. */
const marked = (word: string) => `"><img src=x class=hit>${word} & <b>`;
const [FEATURE, VALUE, NAME, TITLE] = ['Feature', 'Value', 'Secret', 'Title'].map(marked);

function files(status = 'pool') {
  const people = Array.from({ length: 8 }, (_, n) => ({
    id: marked(`secret-id${n}`),
    name: `${NAME} ${n}`,
    phone: marked(`secret-phone${n}`),
    status: n < 4 ? 'selected' : status,
    // The pool is one short in this group, so that it is named as one to recruit from.
    [FEATURE]: n % 2 && n < 7 ? VALUE : 'Plain',
    [marked('Heading')]: marked('secret-note'),
  }));
  const quotas = [VALUE, 'Plain'].map((name) => ({ category: FEATURE, name, min: '2', max: '2' }));
  return [workbook(`${marked('File')}.xlsx`, { '<img class=hit>': people, Quotas: quotas })];
}

/** Opens all that is folded away, and then looks for these texts as they were typed. */
async function expectAsText(page: Page, ...texts: string[]) {
  await expect(page.getByRole('main')).toContainText(texts[0]);
  await page.locator('details').evaluateAll((all) => all.forEach((one) => one.setAttribute('open', '')));
  for (const text of texts) await expect(page.getByRole('main')).toContainText(text);
  await expect(page.locator('.hit')).toHaveCount(0);
}

test.use({ unasked: true });

test('shows markup as text on every screen, asks nothing of another origin, and logs nobody', async ({
  page,
  context,
  app,
}) => {
  const [origins, logged] = [new Set<string>(), [] as string[]];
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  page.on('websocket', (socket) => origins.add(socket.url()));
  page.on('console', (message) => logged.push(message.text()));
  const tab = (name: string) => page.getByRole('link', { name, exact: true }).click();
  await page.reload();
  await expect(page.getByText('None yet.')).toBeVisible();

  await dropFiles(page, files(marked('Status')));
  await expectAsText(page, marked('Status'), marked('File'), '<img class=hit>', marked('Heading'), NAME);
  await button(page, 'Cancel').click();
  await expect(page.getByText('None yet.')).toBeVisible();
  await dropFiles(page, files());
  await page.getByLabel('Name of the assembly').fill(TITLE);
  await confirmImport(page);
  await expect(page.getByRole('navigation')).toContainText(TITLE);
  await expectAsText(page, NAME, FEATURE, marked('Heading'), marked('secret-id0'));
  for (const [step, text] of Object.entries({ Quotas: VALUE, Panel: NAME })) {
    await goTo(page, step);
    await expectAsText(page, text);
  }

  await openRisk(page);
  await expectAsText(page, NAME);
  await page.getByLabel('per cent drop out').fill('50');
  await page.keyboard.press('Enter');

  await goTo(page, 'Panel');
  await tab('Draw it by lot');
  await tab('draw a larger panel');
  await button(page, 'Suggest quotas').click();
  await expectAsText(page, VALUE, FEATURE);
  await tab('Draw it by lot');
  await button(page, 'Draw the panel').click();
  await expectAsText(page, 'How anyone can repeat this draw', NAME, FEATURE, VALUE, 'class=hit>secret-id');
  await button(page, 'Adopt this panel').click();
  await checkAndAnswer(page, 'Cancel');

  await openQuestion(page, 'How many are enough?');
  await page.getByLabel('Fee for each').fill('5');
  await page.getByLabel('Currency').fill('<b>&');
  await page.keyboard.press('Tab');
  await button(page, 'Find whom to recruit').click();
  await expect(tableRows(page, 'Whom to recruit').first()).toContainText(VALUE);
  await expectAsText(page, '<b>&', FEATURE, VALUE);
  await openQuestion(page, 'How do other methods compare?');
  await page.getByText('Your own list').click();
  await page.getByLabel('Ids of pool members').fill(marked('Nobody'));
  await button(page, 'Compare the methods').click();
  await expect(page.getByRole('alert').filter({ hasText: marked('Nobody') })).toBeVisible();
  await expect(page.locator('.hit')).toHaveCount(0);
  await openOptions(page);
  await page.getByText('Keep or rule out').click();
  await expectAsText(page, NAME, FEATURE, VALUE);
  await chooseAlternates(page, 2);
  await expectAsText(page, NAME, FEATURE, VALUE);
  await openQuestion(page, 'What does this choice do?');
  await button(page, 'Save chart').first().click();
  const chart = await download(page, () => page.getByRole('menuitem', { name: 'For editing (SVG)' }).click());
  const chartText = await page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return parsed.querySelector('img, parsererror') ? 'broken' : parsed.documentElement.textContent;
  }, chart.buffer.toString());
  expect(chartText).toContain(FEATURE);

  await goTo(page, 'Meetings');
  await tickDropout(page, `${NAME} 1`);
  await expect(toCall(page)).toContainText('class=hit>secret-phone');
  await expectAsText(page, NAME, VALUE);
  await goTo(page, 'Report');
  await page.getByLabel('Include names').check();
  await expectAsText(page, TITLE, NAME, FEATURE, VALUE);
  await page.getByRole('link', { name: 'Call sheet', exact: true }).click();
  await expect(page.getByRole('table', { name: 'If one person leaves' })).toContainText(NAME);
  await expectAsText(page, TITLE, 'class=hit>secret-phone');

  await page.getByRole('link', { name: 'All assemblies' }).click();
  await pickFromMenu(page, `Actions for ${TITLE}`, 'Erase personal details');
  await expectAsText(page, `Erase all personal details in “${TITLE}”?`, marked('Heading'));
  await button(page, 'Cancel').click();
  await page.getByRole('link', { name: 'Backups' }).click();
  await button(page, 'Back up now').click();
  await expectAsText(page, TITLE);
  await page.getByRole('link', { name: 'All assemblies' }).click();
  await page.getByRole('link', { name: 'Open the history' }).click();
  await expect(page.getByText('What to bring')).toBeVisible();
  const past = Array.from({ length: 20 }, (_, n) => ({
    name: `${NAME} ${n}`,
    [FEATURE]: n % 2 ? VALUE : 'Plain',
    dropped: n < 5 ? 'yes' : 'no',
  }));
  await dropFiles(page, [workbook(`${marked('Past')}.xlsx`, { Panel: past })]);
  await expectAsText(page, FEATURE);
  await button(page, /^Add .*to the history$/).click();
  await expectAsText(page, 'class=hit>Past', FEATURE);
  for (const part of ['Matching', 'Findings']) {
    await goTo(page, part);
    await expectAsText(page, FEATURE);
  }

  expect([...origins]).toEqual([new URL(page.url()).origin]);
  expect(app.output).toContain('Understudy is running');
  expect([app.output, ...logged].join('\n')).not.toMatch(/secret/i);
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, document.cookie]))).not.toMatch(
    /secret/i,
  );
  for (const file of filesHolding(app.dataFolder, /secret/i)) expect(file).toMatch(/^(library\.sqlite|backups)/);
});
