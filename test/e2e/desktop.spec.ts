import type { Page } from '@playwright/test';
import { TOKEN_HEADER } from '../../src-shared/bridge.ts';
import type { DesktopBridge, MenuCommand } from '../../src-shared/bridge.ts';
import { chooseAlternates, confirmImport, heading, tableRows } from './actions.ts';
import { expect, test } from './fixtures.ts';
import { village } from './rosters.ts';

function pickFromMenuBar(page: Page, command: MenuCommand) {
  return page.evaluate((detail) => dispatchEvent(new CustomEvent('menu', { detail })), command);
}

test('uses the desktop’s dialogs and obeys its menus where there is a bridge', async ({ page }) => {
  const files = village().map(({ name, buffer }) => ({ name, base64: buffer.toString('base64') }));
  // Stands in for Electron's preload only: calls still reach the real backend, and are cloned as Electron clones them.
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
        onMenu: (listener) => addEventListener('menu', (event) => listener((event as CustomEvent).detail)),
      };
      Object.assign(window, { understudy });
    },
    [TOKEN_HEADER, files] as const,
  );
  await page.reload();

  await pickFromMenuBar(page, 'import');
  await confirmImport(page);
  await chooseAlternates(page, 1);
  await pickFromMenuBar(page, 'export');
  await expect(page.getByText(/^Saved “Renamed .*\.xlsx”\.$/)).toBeVisible();
  await pickFromMenuBar(page, 'example');
  await expect(tableRows(page, 'people').first()).toContainText('Volunteer 1');
  await pickFromMenuBar(page, 'home');
  await expect(heading(page, 'Your assemblies')).toBeVisible();
  await pickFromMenuBar(page, 'new-assembly');
  await expect(page.getByRole('dialog', { name: 'New assembly' })).toBeVisible();
});
