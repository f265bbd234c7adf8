// Makes the pictures in docs/images from the synthetic example and history. Build first.
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { smallHistory } from '../test/e2e/rosters.ts';
import { RunningApp } from '../test/e2e/running-app.ts';
import { findChromium } from './find-chromium.ts';

const IMAGES = join(import.meta.dirname, '../docs/images');

const app = new RunningApp();
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });

async function capture(name: string, awaited: string | RegExp): Promise<void> {
  await page.getByText(awaited).first().waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(IMAGES, `${name}.png`) });
}

async function openStep(title: string): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name: title }).click();
}

try {
  await page.goto(await app.start());
  await page.getByRole('button', { name: 'Open the example' }).click();
  await openStep('Quotas');
  await capture('quotas', 'The panel meets');

  await openStep('Alternates');
  await page.getByRole('button', { name: 'Options' }).click();
  await page.getByRole('spinbutton', { name: 'Seed' }).fill('1');
  await page.getByLabel('How many alternates?').fill('10');
  await page.getByRole('button', { name: 'Choose alternates' }).click();
  await page.getByText('With these 10 alternates').waitFor();
  // A reload empties the seed box, so the picture shows the step with its defaults.
  await page.reload();
  await capture('alternates', 'With these 10 alternates');

  await page.getByRole('link', { name: 'How many?' }).click();
  await page.getByRole('button', { name: 'Draw the curve' }).click();
  await capture('how-many', 'of what the whole pool could');

  await openStep('Attendance');
  for (const row of [1, 4]) await page.getByRole('checkbox').nth(row).check();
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
  await capture('home', '10 alternates');
} finally {
  await browser.close();
  await app.remove();
}
