import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { peopleOf, PINNED, PINS_FILE } from './pinned.ts';

const NO_PINS = 'This version has no pins. Write them with `node test/pins/pinned.ts`, and delete the last version’s.';
const CHANGED = 'One version gives the same people for a seed. If this change is meant, raise the version.';

it.each(PINNED)('gives the people that this version is known for: %s', async (pinned) => {
  expect(existsSync(PINS_FILE), NO_PINS).toBe(true);
  expect(await peopleOf(pinned), CHANGED).toEqual(JSON.parse(readFileSync(PINS_FILE, 'utf8'))[pinned]);
});
