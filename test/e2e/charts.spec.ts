import type { Page } from '@playwright/test';
import { button, chooseAlternates, download, importAssembly, openQuestion, openRisk, pickFromMenu } from './actions.ts';
import { expect, test } from './fixtures.ts';
import { village } from './rosters.ts';

/** The size of a saved picture as the browser decodes it, and how many of its pixels have each of these colours. */
function decode(page: Page, type: string, buffer: Buffer, colours: string[]) {
  return page.evaluate(
    async ([address, wanted]) => {
      const image = Object.assign(new Image(), { src: address });
      await image.decode();
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas?.drawImage(image, 0, 0);
      const { data } = canvas?.getImageData(0, 0, image.width, image.height) ?? { data: new Uint8ClampedArray() };
      const pixels = new DataView(data.buffer);
      const counts = wanted.map(() => 0);
      const codes = wanted.map((colour) => parseInt(`${colour.slice(1)}ff`, 16));
      for (let at = 0; at < data.length; at += 4) {
        const found = codes.indexOf(pixels.getUint32(at));
        if (found >= 0) counts[found]++;
      }
      return { pixels: image.width * image.height, counts };
    },
    [`data:${type};base64,${buffer.toString('base64')}`, colours] as const,
  );
}

test('saves a chart with its title, legend and axis, dark on white in either scheme', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await importAssembly(page, village());
  await openRisk(page);
  const alone = await download(page, () => pickFromMenu(page, 'Save chart', 'For editing (SVG)'));
  expect(alone.name).toBe('Dropouts to expect.svg');
  expect(alone.buffer.toString()).toContain('Panelists who drop out');

  await chooseAlternates(page, 1);
  await openQuestion(page, 'What does this choice do?');
  await expect(button(page, 'Save chart')).toHaveCount(1);
  const svg = await download(page, () => pickFromMenu(page, 'Save chart', 'For editing (SVG)'));
  const text = svg.buffer.toString();
  for (const words of [
    'The chance that each quota holds',
    'The panel alone',
    'Gender',
    'Female',
    'Chance that it holds',
  ]) {
    expect(text).toMatch(new RegExp(`<text[^>]*>${words}`));
  }
  expect(text).toContain('<desc>Quotas that hold by Gender.');
  expect(text).not.toMatch(/var\(|Save chart|Show as/);

  const png = await download(page, () => pickFromMenu(page, 'Save chart', 'As a picture (PNG)'));
  expect(png.name).toBe('The chance that each quota holds.png');
  for (const [type, { buffer }] of [['image/svg+xml', svg] as const, ['image/png', png] as const]) {
    const { pixels, counts } = await decode(page, type, buffer, ['#ffffff', '#1b58b8', '#b35300']);
    expect(counts[0]).toBeGreaterThan(pixels / 2);
    expect(Math.min(...counts)).toBeGreaterThan(20);
  }
});
