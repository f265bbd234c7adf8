import type { Page } from '@playwright/test';
import { PDF_OPTIONS } from '../../src-main/hosts/electron/pdf.ts';
import { TOKEN_HEADER } from '../../src-shared/routes/bridge.ts';
import type { DesktopBridge, MenuCommand } from '../../src-shared/routes/bridge.ts';
import { button, chooseAlternates, confirmImport, goTo, heading, tableRows } from './actions.ts';
import { expect, test } from './fixtures.ts';
import { village } from './rosters.ts';

function pickFromMenuBar(page: Page, command: MenuCommand) {
  return page.evaluate((detail) => dispatchEvent(new CustomEvent('menu', { detail })), command);
}

interface Printing {
  printPdf(name: string): Promise<string>;
}

/** Stands in for Electron's preload only: calls still reach the real backend, and are cloned as Electron clones them. */
async function standInForPreload(page: Page) {
  const files = village().map(({ name, buffer }) => ({ name, base64: buffer.toString('base64') }));
  await page.addInitScript(
    ([header, chosen]) => {
      const headers = { 'content-type': 'application/json', [header]: sessionStorage.getItem('understudy-token')! };
      const understudy: DesktopBridge = {
        async call(name, request) {
          const body = JSON.stringify(structuredClone(request));
          return (await fetch(`/api/${name}`, { method: 'POST', headers, body })).json();
        },
        openFiles: async () => ({ ok: true, value: [...chosen] }),
        saveFile: async ({ name }) => ({ ok: true, value: `Renamed ${name}` }),
        savePdf: async (name) => ({ ok: true, value: await (window as unknown as Printing).printPdf(name) }),
        onMenu: (listener) => addEventListener('menu', (event) => listener((event as CustomEvent).detail)),
      };
      Object.assign(window, { understudy });
    },
    [TOKEN_HEADER, files] as const,
  );
  await page.reload();
  await expect(page.getByText('None yet.')).toBeVisible();
}

test('uses the desktop’s dialogs and obeys its menus where there is a bridge', async ({ page }) => {
  await standInForPreload(page);
  await pickFromMenuBar(page, 'import');
  await confirmImport(page);
  await chooseAlternates(page, 1);
  await pickFromMenuBar(page, 'export');
  await expect(page.getByText(/^Saved “Renamed .*\.xlsx”\.$/)).toBeVisible();
  await pickFromMenuBar(page, 'example');
  await expect(heading(page, /recommended/)).toBeVisible();
  await goTo(page, 'People');
  await expect(tableRows(page, 'people').first()).toContainText('Volunteer 1');
  await pickFromMenuBar(page, 'home');
  await expect(heading(page, 'Your assemblies')).toBeVisible();
  await pickFromMenuBar(page, 'new-assembly');
  await expect(page.getByRole('dialog', { name: 'New assembly' })).toBeVisible();
});

test('gives the whole report on A4 when Chromium prints it with the desktop’s PDF options', async ({ page }) => {
  const { pageSize: format, generateTaggedPDF: tagged, generateDocumentOutline: outline, ...rest } = PDF_OPTIONS;
  let pdf = '';
  await page.exposeFunction('printPdf', async (name: string) => {
    pdf = (await page.pdf({ ...rest, format, tagged, outline })).toString('latin1');
    return `${name}.pdf`;
  });
  await page.emulateMedia({ colorScheme: 'dark' });
  await standInForPreload(page);
  await pickFromMenuBar(page, 'import');
  await confirmImport(page);
  await chooseAlternates(page, 1);
  await goTo(page, 'Report');
  const lastHeading = await page.getByRole('article').getByRole('heading').last().textContent();
  await button(page, 'Save as PDF').click();
  await expect(page.getByText(/^Saved “.+ report\.pdf”\.$/)).toBeVisible();

  const millimetres = (points: string) => Math.round((Number(points) / 72) * 25.4);
  const sheets = [...pdf.matchAll(/\/MediaBox \[0 0 (\S+) (\S+)\]/g)].map((box) => box.slice(1).map(millimetres));
  expect(sheets.length).toBeGreaterThan(1);
  expect(sheets).toEqual(sheets.map(() => [210, 297]));
  // The outline lists the headings that were printed, and a page cut off at the window's height would lack the last.
  expect(pdf).toMatch(new RegExp(`/Title \\(.*${lastHeading}\\)`));
});
