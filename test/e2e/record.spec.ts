import type { Page } from '@playwright/test';
import { expectAccessible } from './access.ts';
import { anyLink, button, figure, chooseAlternates, goTo, heading, stepLink, tableRows, toCall } from './actions.ts';
import { expect, test } from './fixtures.ts';

function open(page: Page, tab: string) {
  return page.getByRole('main').getByRole('link', { name: tab, exact: true }).click();
}

async function answer(page: Page, row: number, said: string) {
  const list = page.getByLabel(/^Answer of/).nth(row);
  const name = (await list.getAttribute('aria-label'))!.replace('Answer of ', '');
  await list.selectOption(said);
  return name;
}

test('takes an assembly of 40 through two rounds of refilling and four meetings, to Finish', async ({ page }) => {
  test.slow();
  await button(page, /example/i).click();
  const gone: string[] = [];

  await test.step('confirm, and refill twice', async () => {
    await goTo(page, 'Panel');
    await page
      .getByRole('checkbox', { name: /is on the panel/ })
      .first()
      .click();
    gone.push(/Why is (.*) off/.exec(await page.getByRole('dialog').innerText())![1]);
    await button(page, 'Take them off').click();
    await expect(heading(page, '39 on the panel')).toBeVisible();
    await open(page, 'Confirm and refill');
    gone.push(await answer(page, 1, 'Declined'), await answer(page, 2, 'Declined'));
    await answer(page, 3, 'Confirmed');
    await page
      .getByLabel(/^Note on/)
      .nth(4)
      .fill('Ring after six');
    await page.keyboard.press('Tab');
    for (const [label, count] of Object.entries({ Confirmed: '1', 'To hear from': '36', Declined: '3' }))
      await expect(figure(page, label)).toHaveText(count);
    await expect(heading(page, '37 of 40 seats filled')).toBeVisible();
    await expectAccessible(page);
    await page.getByLabel('Seed, if you have one').fill('1');
    await button(page, 'Refill 3 seats by lot').click();
    await expect(page.getByText('3 people were drawn')).toBeVisible();
    gone.push(await answer(page, 0, 'Declined'));
    await page.getByLabel('Seed, if you have one').fill('2');
    await button(page, 'Refill 1 seat by lot').click();
    await expect(page.getByText('1 seat drawn among 257 volunteers')).toBeVisible();
    await expect(heading(page, '40 of 40 seats filled')).toBeVisible();
    await page.getByText('Round 2').click();
  });

  await test.step('ask the alternates', async () => {
    await chooseAlternates(page, 4);
    await answer(page, 0, 'Agreed');
    const declined = await answer(page, 1, 'Declined');
    await expect(stepLink(page, 'Alternates')).toContainText('3 on standby');
    await button(page, `Replace ${declined}`).click();
    await button(page.getByRole('dialog'), 'Replace').click();
    await expect(page.getByText(`takes the place of ${declined}.`)).toBeVisible();
    gone.push(declined);
  });

  await test.step('plan four meetings, and hold them', async () => {
    await goTo(page, 'Meetings');
    await open(page, 'Meetings and timeline');
    for (const meeting of [2, 3, 4]) {
      await button(page, 'Add a meeting').click();
      await expect(page.getByLabel(`Meeting ${meeting}`, { exact: true })).toBeVisible();
    }
    await page.getByLabel('Meeting 1', { exact: true }).fill('2027-03-06');
    await page.getByLabel('Meeting 2', { exact: true }).focus();
    await page.getByLabel('Newcomers may join').selectOption('Up to meeting 3');
    await open(page, 'Who is here?');
    const leave = () =>
      page
        .getByRole('checkbox', { name: /has dropped out/, checked: false })
        .first()
        .click();

    for (const meeting of [1, 2, 3]) {
      await expect(stepLink(page, 'Meetings')).toContainText(meeting > 1 ? `Meeting ${meeting} of 4` : 'To do');
      await page
        .getByRole('checkbox', { name: /is absent/ })
        .nth(5)
        .check();
      await expect(heading(page, 'Every seat is filled')).toBeVisible();
      await leave();
      await expect(stepLink(page, 'Panel')).toContainText('39 of 40 seats filled');
      const fill = button(page, 'Fill every seat');
      await expect(toCall(page).or(fill)).toBeVisible();
      if (await fill.isVisible()) await fill.click();
      await button(toCall(page), /^Seated: /).click();
      await expect(stepLink(page, 'Panel')).toContainText('40 panelists');
      await button(page, 'Next meeting').click();
      if (meeting !== 2) continue;
      await expect(stepLink(page, 'Alternates')).toContainText('2 on standby');
      await button(page, 'Top up with more').click();
      await button(page.getByRole('dialog'), 'Top up').click();
      await expect(stepLink(page, 'Alternates')).toContainText('4 on standby');
      for (const name of gone)
        await expect(tableRows(page, 'Alternates').getByText(name, { exact: true })).toHaveCount(0);
      await goTo(page, 'Meetings');
    }
    await expect(stepLink(page, 'Meetings')).toContainText(/Meeting 4$/);
    await leave();
    await expect(heading(page, 'Nobody is called any more')).toBeVisible();
    await expectAccessible(page);
    await open(page, 'Meetings and timeline');
    await expect(tableRows(page, 'The timeline')).toHaveText([
      /At first\s*0\s*0\s*40\s*0/,
      /After the replies\s*3\s*3\s*40\s*0/,
      ...[1, 2, 3].map(
        (meeting) => new RegExp(`Meeting ${meeting}${meeting === 1 ? ', 6 March 2027' : ''}\\s*1\\s*1\\s*40\\s*1`),
      ),
      /Meeting 4\s*1\s*0\s*39\s*0/,
    ]);
    await expectAccessible(page);
  });

  await test.step('add a late volunteer, report and finish', async () => {
    await goTo(page, 'People');
    await button(page, 'Add a volunteer').click();
    const typed = {
      Name: 'Late Comer',
      Gender: 'Male',
      Age: '65+',
      Area: 'Coast',
      Education: 'Degree',
      Disability: 'No',
    };
    for (const [label, text] of Object.entries(typed))
      await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(text);
    await expectAccessible(page);
    await button(page, 'Add to the pool').click();
    await expect(stepLink(page, 'People')).toContainText('301 people');
    await page.getByRole('searchbox').fill(`${gone[0]} declined`);
    await expect(tableRows(page, 'people').first()).toContainText(gone[0]);
    await goTo(page, 'Report');
    const report = page.getByRole('article');
    await expect(report).toContainText('Round 2: 1 seat drawn among 257 volunteers');
    await expect(report).toContainText('4 people who were offered a seat declined it.');
    await expect(report).toContainText('4 panelists have dropped out.');
    await expect(report).not.toContainText(/out of date|Ring after six/);

    await goTo(page, 'Meetings');
    await open(page, 'Finish');
    await button(page, 'Add to the history').click();
    await expect(page.getByText('3 of the 43 who had a seat dropped out.')).toBeVisible();
    await button(page, 'Erase details').click();
    await page.getByLabel('I no longer need to know').check();
    await button(page.getByRole('dialog'), 'Erase').click();
    await button(page, 'Finish the assembly').click();
    await expect(stepLink(page, 'Meetings')).toContainText('Finished');
    await expectAccessible(page);
    await open(page, 'Who is here?');
    await expect(heading(page, 'Nobody is called any more')).toBeVisible();
    await expect(page.getByRole('checkbox', { disabled: false })).toHaveCount(0);
    await open(page, 'Meetings and timeline');
    await expect(button(page, 'Add a meeting')).toBeDisabled();
    await anyLink(page, 'All assemblies').click();
    await expect(page.getByRole('list', { name: 'Your assemblies' })).toContainText(/39 panelists\s+Finished/);
    await page.goBack();
    await button(page, 'Reopen').click();
    await expect(stepLink(page, 'Meetings')).toContainText(/Meeting 4$/);
  });
});
