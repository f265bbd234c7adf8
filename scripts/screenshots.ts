// Makes the pictures in docs/images from the synthetic example and history. Build first.
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { smallHistory } from '../test/e2e/rosters.ts';
import { RunningApp } from '../test/e2e/running-app.ts';
import { findChromium } from './find-chromium.ts';

const IMAGES = join(import.meta.dirname, '../docs/images');

const app = new RunningApp();
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
page.setDefaultTimeout(120_000);

/** Without `whole`, the list of steps is left out. */
async function capture(name: string, awaited: string | RegExp, { whole = false } = {}): Promise<void> {
  await page.getByText(awaited).first().waitFor();
  await page.mouse.move(0, 0);
  await (whole ? page : page.getByRole('main')).screenshot({ path: join(IMAGES, `${name}.png`) });
}

async function openStep(title: string): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name: title }).click();
}

try {
  await page.goto(await app.start());
  const form = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose files' }).click();
  await (await form).setFiles(join(import.meta.dirname, '../test/fixtures/sign-up-cases/form-export/assembly.xlsx'));
  await page.getByLabel('Seats on the panel').fill('40');
  await page.getByLabel('Date of the first meeting').fill('6/3/2027');
  await page.keyboard.press('Enter');
  await capture('import', 'counted on 6 March');
  await page.getByRole('button', { name: 'Create the assembly' }).click();
  await openStep('Quotas');
  await capture('quotas', 'Population');
  await openStep('Panel');

  await page.getByLabel('Public seed').fill('1');
  await page.getByRole('button', { name: 'Draw the panel' }).click();
  await page.getByRole('button', { name: 'Adopt this panel' }).click();
  await page.getByText('This is your panel').waitFor();
  await page.getByRole('link', { name: 'Confirm and refill' }).first().click();
  for (const [row, answer] of [
    'Confirmed',
    'Declined',
    'Confirmed',
    'Declined',
    'No answer yet',
    'Declined',
  ].entries()) {
    await page
      .getByLabel(/^Answer of/)
      .nth(row)
      .selectOption(answer);
  }
  // The notice of the adoption would cover the foot of the picture.
  await page.reload();
  await capture('confirm', 'Refill 3 seats by lot');
  await page.getByRole('button', { name: 'Refill 3 seats by lot' }).click();
  await page.getByText('Round 1').waitFor();
  await openStep('Alternates');
  await page.getByRole('button', { name: 'Choose alternates' }).click();
  await page.getByText('achieve at least').waitFor();
  await openStep('Report');
  await page.setViewportSize({ width: 1280, height: 1080 });
  await capture('report', 'How to check it');
  await page.setViewportSize({ width: 1280, height: 720 });

  await openStep('All assemblies');
  await page.getByRole('button', { name: 'Open the example' }).click();
  await openStep('Panel');
  await page.getByRole('link', { name: 'Draw it by lot' }).click();
  await page.getByLabel('Public seed').fill('481516');
  await page.getByRole('button', { name: 'Draw the panel' }).click();
  await page.getByRole('button', { name: 'Adopt this panel' }).waitFor();
  await page.getByText('Working out the chances').first().waitFor({ state: 'detached' });
  await capture('draw', 'Lowest chance');

  await openStep('Alternates');
  await page.getByLabel('How many alternates?').fill('10');
  await page.getByRole('button', { name: 'Choose alternates' }).click();
  await page.getByRole('img', { name: /With 40 alternates/ }).waitFor();
  await capture('alternates', 'achieve at least', { whole: true });
  await page.getByRole('link', { name: 'Call sheet' }).click();
  await capture('call-sheet', 'If one person leaves');

  await openStep('Alternates');
  await page.getByRole('link', { name: 'Evidence and options' }).click();
  await page.getByRole('link', { name: 'Would another plan do better?' }).click();
  await page.getByRole('button', { name: 'Compare the plans' }).click();
  await page.getByRole('button', { name: 'Use this plan', disabled: false }).first().waitFor();
  await capture('plans', 'Do nothing');

  await openStep('Meetings');
  for (const row of [1, 4])
    await page
      .getByRole('checkbox', { name: /dropped out/ })
      .nth(row)
      .check();
  await capture('attendance', '2 seats are vacant');

  await openStep('All assemblies');
  await page.getByRole('link', { name: 'Open the history' }).click();
  await page.getByText('Drop your past assemblies here').waitFor();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose files' }).click();
  await (await chooser).setFiles(smallHistory().map((file) => ({ ...file, mimeType: 'text/csv' })));
  await page.getByRole('button', { name: 'Add 3 assemblies to the history' }).click();
  await page.getByRole('table', { name: 'Past assemblies' }).waitFor();
  await openStep('Findings');
  await capture('history', 'Who dropped out, group by group');

  await openStep('All assemblies');
  await page.getByText('3 past assemblies').waitFor();
  await page.getByText('Next: the first meeting').waitFor();
  await capture('home', '10 on standby', { whole: true });
} finally {
  await browser.close();
  await app.remove();
}
