// `npm run icons`: draws the installers' icons from the logo. They are committed, so that a build needs no browser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from './find-chromium.ts';

const root = join(import.meta.dirname, '..');
const logo = readFileSync(join(root, 'src-renderer/logo.svg'), 'utf8');

/** In pixels. 512 is the largest that Linux's icon themes look for. A Mac's icons keep a margin, with a shadow in it. */
const ICONS = [
  { file: 'icon.png', size: 512, margin: 16, filter: 'none' },
  { file: 'icon-mac.png', size: 1024, margin: 100, filter: 'drop-shadow(0 10px 12px #0005)' },
];

const browser = await chromium.launch({ executablePath: findChromium() });
for (const { file, size, margin, filter } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<style>body { margin: ${margin}px } svg { display: block; filter: ${filter} }</style>${logo}`);
  await page.screenshot({ path: join(root, 'build', file), omitBackground: true });
}
await browser.close();
