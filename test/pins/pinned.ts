// The people whom this version gives for a few seeds. Run by itself, it writes them down for a version that has none.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };

const BIN = join(import.meta.dirname, '../../bin/understudy.js');
const INSTANCES = join(import.meta.dirname, '../fixtures/instances');
const BRIEFLY = '--scenarios 300 --test-scenarios 100';

export const PINS_FILE = join(import.meta.dirname, `${manifest.version}.json`);

/** An instance, and a command on it. */
export const PINNED = [
  'town-30 select --alternates 6 --seed 1 --test-scenarios 100',
  'county-40 select --alternates 10 --seed 2 --test-scenarios 100',
  `town-30 select --alternates 6 --seed 3 --alternate-rate 0.2 ${BRIEFLY}`,
  `town-30 select --alternates 6 --seed 4 --method greedy ${BRIEFLY}`,
  `town-30 select --alternates 4 --seed 5 --lottery 0.1 ${BRIEFLY}`,
  `town-30 select --alternates 3 --seed 6 --plan panel-and-alternates --size 30 ${BRIEFLY}`,
  `county-40 select --alternates 61 --seed 7 ${BRIEFLY}`,
  `town-30 compare --budgets 2,4,6 --methods auto --seed 8 ${BRIEFLY}`,
  `city-60 select --alternates 8 --seed 9 --tail-weight 1 ${BRIEFLY}`,
  `town-30 select --alternates 15 --seed 10 ${BRIEFLY}`,
  'town-30 draw --size 30 --seed 1',
  'town-30 draw --size 30 --seed 2',
  'county-40 draw --size 40 --seed 3',
  'town-30 replace --seed 1 --ids R00001,R00002,R00004,R00005,R00006,R00007,R00008,R00009,R00010 --dropped R00003,R00023,R00030,R00040',
  'town-30 replace --seed 2 --ids R00001,R00002,R00004,R00005,R00006,R00007,R00008,R00009,R00010 --dropped R00229,R00235,R00239',
  'town-30 replace --seed 3 --ids R00001,R00002,R00004,R00005,R00006,R00007,R00008,R00009,R00010 --dropped R00003,R00023,R00030,R00040 --fill-every-seat',
];

export async function peopleOf(pinned: string) {
  const [instance, command, ...options] = pinned.split(' ');
  const words = [BIN, command, 'roster.csv', '--quotas', 'quotas.csv', ...options, '--jobs', '1', '--json'];
  const { stdout } = await promisify(execFile)(process.execPath, words, { cwd: join(INSTANCES, instance) });
  const {
    rows,
    alternates = rows?.map((row) => row.alternates.join(' ')),
    panel,
    replacements,
    fingerprint,
  } = JSON.parse(stdout);
  return { alternates: alternates?.join(), panel: panel?.join(), replacements: replacements?.join(), fingerprint };
}

if (import.meta.main) {
  const pins = {};
  for (const pinned of PINNED) pins[pinned] = await peopleOf(pinned);
  writeFileSync(PINS_FILE, `${JSON.stringify(pins, null, 2)}\n`, { flag: 'wx' });
}
