import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import type { TestFile } from './rosters.ts';
import type { RunningApp } from './running-app.ts';

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole('button', { name, exact: true });
}

export function heading(page: Page, name: string | RegExp): Locator {
  return page.getByRole('heading', { name, exact: true });
}

export function stepLink(page: Page, title: string): Locator {
  return page.getByRole('navigation').getByRole('link', { name: new RegExp(`^${title}`) });
}

export function figure(page: Page, label: string): Locator {
  return page.locator(`dt:text-is("${label}") + dd`);
}

export function tableRows(page: Page, name: string): Locator {
  return page.getByRole('table', { name, exact: true }).locator('tbody tr');
}

export function toCall(page: Page): Locator {
  return page.getByRole('list', { name: 'Whom to call' }).getByRole('listitem');
}

export function link(page: Page, name: string | RegExp): Locator {
  return page.getByRole('main').getByRole('link', { name, exact: true });
}

/** In the rail too. */
export function anyLink(page: Page, name: string | RegExp): Locator {
  return page.getByRole('link', { name, exact: true });
}

export async function openRisk(page: Page) {
  await goTo(page, 'Alternates');
  await link(page, 'Dropout risk').click();
}

/** One of the pages under Evidence and options, from anywhere in the assembly. */
export async function openQuestion(page: Page, title: string) {
  await goTo(page, 'Alternates');
  await link(page, 'Evidence and options').click();
  await page.getByRole('link', { name: title }).click();
  await expect(heading(page, title)).toBeFocused();
}

export function openOptions(page: Page) {
  return openQuestion(page, 'Choose with other options');
}

export async function goTo(page: Page, title: string) {
  await stepLink(page, title).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
}

export async function dropFiles(page: Page, files: TestFile[]) {
  const encoded = files.map(({ name, buffer }) => ({ name, base64: buffer.toString('base64') }));
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const { name, base64 } of given) {
      transfer.items.add(new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name));
    }
    return transfer;
  }, encoded);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

export async function chooseFiles(page: Page, label: string, files: TestFile[]) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()]);
  await chooser.setFiles(files.map((file) => ({ ...file, mimeType: 'application/octet-stream' })));
}

/** A new assembly opens on what to do next, and this goes on to its people. */
export async function confirmImport(page: Page) {
  const confirm = button(page, /^(Create|Update) the assembly$/);
  const isNew = (await confirm.innerText()).startsWith('Create');
  await confirm.click();
  await expect(stepLink(page, 'People')).toBeVisible();
  if (isNew) await goTo(page, 'People');
}

export async function importAssembly(page: Page, files: TestFile[]) {
  await dropFiles(page, files);
  await confirmImport(page);
}

export async function startChoosing(page: Page, budget: number) {
  await page.getByLabel('How many alternates?').fill(String(budget));
  await button(page, /^Choose (alternates|again)$/).click();
}

/** Waits for the result, and gives its leading sentence. */
export async function chooseAlternates(page: Page, budget: number): Promise<Locator> {
  if (!page.url().endsWith('/options')) await goTo(page, 'Alternates');
  await startChoosing(page, budget);
  const headline = heading(page, /^With .* to hold\.$/);
  await expect(headline).toBeVisible();
  return headline;
}

export async function tickDropout(page: Page, name: string) {
  await page.getByRole('searchbox').fill(name);
  await page.getByLabel(`${name} has dropped out`).check();
  await page.getByRole('searchbox').clear();
}

export async function pickFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

export async function download(page: Page, action: () => Promise<void>): Promise<TestFile> {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: file.suggestedFilename(), buffer: readFileSync(await file.path()) };
}

/** The window closes with the app, as it would for a user, so that no call is left to fail. */
export async function restart(page: Page, app: RunningApp, meanwhile = () => {}) {
  await page.goto('about:blank');
  await app.stop();
  meanwhile();
  await page.goto(await app.start());
}
