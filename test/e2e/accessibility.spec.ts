import { FIXTURES } from '../support/shared-material.ts';
import { expectAccessible } from './access.ts';
import {
  button,
  chooseAlternates,
  dropFiles,
  goTo,
  heading,
  importAssembly,
  link,
  openQuestion,
  openRisk,
  tickDropout,
  toCall,
} from './actions.ts';
import { expect, test } from './fixtures.ts';
import { fileAt, village } from './rosters.ts';

test.use({ unasked: true });

test('meets WCAG 2.2 AA on the home and import screens, light and dark', async ({ page }) => {
  await expectAccessible(page);
  await dropFiles(page, [fileAt(FIXTURES, 'roster-cases/three-faults-at-once/roster.xlsx')]);
  await page.getByText('How the sheets were read').click();
  await page.getByText('Households', { exact: true }).click();
  await expectAccessible(page);
  await button(page, 'Cancel').click();

  await button(page, 'New assembly').click();
  await page.keyboard.type('Village');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Bring in your roster')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'All assemblies' }).click();
  await button(page, 'Actions for Village').click();
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessible(page);
});

test('meets WCAG 2.2 AA on every step, light and dark', async ({ page }) => {
  await importAssembly(page, village());
  for (const step of ['People', 'Quotas', 'Panel']) {
    await goTo(page, step);
    await expectAccessible(page);
  }
  await openRisk(page);
  await expectAccessible(page);
  await chooseAlternates(page, 2);
  await expect(page.getByRole('img', { name: /^Quotas that hold/ })).toBeVisible();
  await expectAccessible(page);
  await link(page, 'Evidence and options').click();
  await expectAccessible(page);
  await openQuestion(page, 'What does this choice do?');
  await expectAccessible(page);

  await goTo(page, 'Meetings');
  await page.getByRole('link', { name: 'Call sheet' }).click();
  await expect(page.getByRole('table', { name: 'If one person leaves' })).toBeVisible();
  await expectAccessible(page);
  await goTo(page, 'Meetings');
  await tickDropout(page, 'Panelist 1');
  await tickDropout(page, 'Panelist 4');
  await button(toCall(page), 'Cannot come: Volunteer 6').click();
  await expect(heading(page, 'Already answered')).toBeVisible();
  await page.locator('details').evaluateAll((all) => all.forEach((one) => one.setAttribute('open', '')));
  await expectAccessible(page);
});
