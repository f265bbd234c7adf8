import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder for this test alone. Its name has a space and an accent, as organisers' folders do. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'understudy é '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
