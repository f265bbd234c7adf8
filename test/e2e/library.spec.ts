import { checkAndAnswer } from './access.ts';
import { button, goTo, heading, importAssembly, pickFromMenu, tableRows } from './actions.ts';
import { expect, test } from './fixtures.ts';
import { village } from './rosters.ts';

test('creates, renames, duplicates and deletes assemblies', async ({ page }) => {
  const names = page.getByRole('list', { name: 'Your assemblies' }).locator('a strong');
  await button(page, 'New assembly').click();
  await page.keyboard.type('First name');
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Bring in your roster')).toBeVisible();
  await importAssembly(page, village());
  await page.getByRole('link', { name: 'All assemblies' }).click();

  await pickFromMenu(page, 'Actions for First name', 'Rename');
  await expect(page.getByLabel('Name of the assembly')).toBeFocused();
  await page.getByLabel('Name of the assembly').fill('Village');
  await button(page, 'Rename').click();
  await expect(names).toHaveText(['Village']);
  await pickFromMenu(page, 'Actions for Village', 'Duplicate');
  await expect(names).toHaveCount(2);

  await pickFromMenu(page, 'Actions for Village', 'Delete');
  await checkAndAnswer(page, 'Cancel');
  await expect(names).toHaveCount(2);
  await pickFromMenu(page, 'Actions for Village', 'Delete');
  await button(page, 'Delete').click();
  await expect(names).toHaveText([/^Village.*copy/]);
  await expect(page.getByText('Next: choose alternates')).toBeVisible();
  await names.click();
  await expect(heading(page, /^\d alternates? (is|are) recommended\.$/)).toBeVisible();
  await goTo(page, 'People');
  await expect(tableRows(page, 'people')).toHaveCount(6);
});

test('says so when an assembly is gone, and stays usable', async ({ page }) => {
  await page.evaluate(() => (location.hash = '#/assembly/gone/people'));
  await expect(heading(page, 'This assembly could not be opened')).toBeVisible();
  await page.getByRole('link', { name: 'All assemblies' }).click();
  await button(page, 'Open the example').click();
  await goTo(page, 'People');
  await expect(tableRows(page, 'people').first()).toContainText('Volunteer 1');
});

test('says so when the backend has ended', async ({ page, app, faults }) => {
  await expect(page.getByText('No past assemblies yet.')).toBeVisible();
  await app.stop();
  await button(page, 'Open the example').click();
  await expect(page.getByRole('alert')).toContainText('Understudy is no longer running.');
  await button(page, 'Dismiss').click();
  await expect(page.getByRole('alert')).toBeEmpty();
  expect(faults.splice(0)).toEqual([expect.stringContaining('net::ERR_CONNECTION')]);
});
