// Loaded into the app under test. Its seeds, and the assemblies' ids that the screens make theirs from, are then the same
// on every run, so that no test passes or fails by luck. Plain JavaScript spares each start the loading of a compiler.
import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';

const { randomUUID } = crypto;
const asked = { seeds: 0, ids: 0 };
const next = (kind) => crypto.hash('md5', `${process.env.TEST_START} ${kind} ${asked[kind]++}`);

Object.assign(crypto, {
  randomInt: (below) => parseInt(next('seeds').slice(0, 12), 16) % below,
  // Other ids are asked for at moments that depend on the clock, such as a backup's.
  randomUUID: () =>
    new Error().stack?.includes('Assemblies.add')
      ? next('ids').replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-')
      : randomUUID(),
});
syncBuiltinESMExports();
