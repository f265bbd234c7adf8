import { expectAccessible, pressByKeyboard } from './access.ts';
import { button, download, heading, stepLink, tableRows, toCall } from './actions.ts';
import { expect, test } from './fixtures.ts';
import { village } from './rosters.ts';

/** Four volunteers of each of the four kinds, and no panel. */
const POOL = Array.from({ length: 16 }, (_, at) =>
  [at, `Volunteer ${at}`, at % 2 ? 'Female' : 'Male', at % 4 < 2 ? 'North' : 'South'].join(),
);

// The other tabs of Alternates are worked by keyboard in their own tests.
test('goes from a list of volunteers to erasing them by keyboard alone', async ({ page }) => {
  const link = (name: string) => page.getByRole('link', { name, exact: true });
  const press = (name: string | RegExp) => pressByKeyboard(page, button(page, name).first());
  const answer = (name: string) => pressByKeyboard(page, button(page.getByRole('dialog'), name));
  const follow = (name: string) => pressByKeyboard(page, link(name));
  const tick = (label: string | RegExp) => pressByKeyboard(page, page.getByLabel(label).first(), 'Space');
  async function next(step: string) {
    await follow(`Next: ${step}`);
    await expect(page.getByRole('heading', { level: 1, name: step })).toBeFocused();
  }
  async function pick(item: string) {
    await press('Actions for Village');
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    await pressByKeyboard(page, page.getByRole('menuitem', { name: item }), 'Enter', 'ArrowDown');
  }

  await test.step('the roster and the draw', async () => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Choose files')]);
    await chooser.setFiles(
      village(['id,name,Gender,Area', ...POOL]).map((file) => ({ ...file, mimeType: 'text/csv' })),
    );
    await press('Create the assembly');
    await expect(page.getByRole('heading', { level: 1, name: 'Panel' })).toBeFocused();
    await press('Draw the panel');
    await press('Adopt this panel');
    await expect(stepLink(page, 'Panel')).toContainText('4 panelists');

    await next('Alternates');
  });

  await test.step('a lottery, and someone who declines', async () => {
    await follow('Options');
    await tick('Draw them by lot');
    await press('Choose alternates');
    await expect(page.getByText('The alternates were drawn by lot.')).toBeVisible();
    await press(/^Replace Volunteer/);
    await answer('Replace');
    await expect(page.getByText(/takes the place of/)).toBeVisible();
  });

  await test.step('the first morning, and the report', async () => {
    await next('Meetings');
    await tick(/has dropped out$/);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Space');
    await expect(page.getByText('2 seats are vacant.')).toBeVisible();
    await page.keyboard.press('Tab');
    await expect(page.getByRole('region', { name: 'What to do' })).toBeFocused();
    await pressByKeyboard(page, button(toCall(page), /^Seated/).first());
    await expect(page.getByText('1 seat is vacant.')).toBeVisible();
    await next('Report');
    await expect(page.getByRole('region', { name: 'The lottery for the alternates' })).toContainText(
      /The lottery of .* drew \d of the present\s+\d alternates.*understudy select/s,
    );
    await tick('Include names');
    await expect(tableRows(page, 'The alternates').first()).toContainText('Volunteer');
    await expectAccessible(page);
  });

  await test.step('saving and erasing', async () => {
    await follow('All assemblies');
    await pick('Save to a file');
    expect((await download(page, () => answer('Save'))).name).toBe('Village.understudy');
    await pick('Erase personal details');
    await tick('I no longer need to know');
    await answer('Erase');
    await expect(page.getByText('The details are erased')).toBeVisible();
    await press('Open the example');
    await expect(heading(page, /recommended/)).toBeVisible();
  });
});
