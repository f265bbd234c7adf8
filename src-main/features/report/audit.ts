// What an auditor is given to repeat a run: its input and its result, with nothing that could name anyone.
import type { AssemblyData, Person, Roster } from '../../../src-shared/assembly.ts';
import type { Run } from '../../../src-shared/run.ts';
import { withoutPersonalDetails } from '../../sheets/export/anonymous.ts';
import { personalIdTest, standIns } from '../../sheets/people/pseudonyms.ts';
import { fingerprint } from '../../solve/instance.ts';
import type { Tables } from '../../store/store.ts';
import { asChosen, inputOfRun } from '../alternates/index.ts';
import { asOrderedFor } from './id-order.ts';

export interface Audit {
  data: AssemblyData;
  /** With the ids and the fingerprint of `data`. */
  run: Run;
  /** By the organiser's ids. Null where those are used as they are. */
  standIns: ReadonlyMap<string, string> | null;
}

/** Of these ids, which are the roster's or once were. */
export function hasPersonalIds({ people }: Roster, ids: readonly string[] = people.map(({ id }) => id)): boolean {
  return ids.some(personalIdTest([...new Set([...people.map(({ id }) => id), ...ids])]));
}

/** Without its warnings, whose words may name people. */
function withIdsIn(run: Run, renamed: ReadonlyMap<string, string>): Run {
  // A list that was typed may have spaces around an id.
  const rename = (id: string): string => renamed.get(id) ?? renamed.get(id.trim()) ?? '';
  const all = (ids: string[]): string[] => ids.map(rename).filter(Boolean).sort();
  const { settings, alternates, extras, panel, calls, lottery } = run;
  const { keep, keepSeats, exclude } = settings;
  const chances = Object.entries(lottery?.chances ?? {}).map(([id, chance]) => [rename(id), chance]);
  return {
    ...run,
    settings: {
      ...settings,
      keep: keep && all(keep),
      keepSeats: keepSeats && all(keepSeats),
      exclude: exclude && all(exclude),
    },
    alternates: all(alternates),
    extras: extras && all(extras),
    panel: panel && all(panel),
    calls: calls?.map((one) => ({ ...one, id: rename(one.id) })),
    lottery: lottery && { ...lottery, chances: Object.fromEntries(chances) },
    problems: [],
  };
}

/** Null where no files would repeat the run. */
export function auditOf(store: Tables, assemblyId: string, run: Run): Audit | null {
  const input = inputOfRun(store, assemblyId, run);
  if (!input) return null;
  const bare = withoutPersonalDetails(asChosen(input, run), run.settings);
  const ids = bare.roster.people.map(({ id }) => id).sort();
  const order = asOrderedFor(store, assemblyId, run, ids);
  if (!order) return null;
  const isPersonal = hasPersonalIds(store.assemblies.get(assemblyId).data.roster, ids);
  if (!isPersonal && order.every((id, at) => id === ids[at])) return { data: bare, run, standIns: null };

  const renamed = standIns(order, 'person');
  const byId = new Map(bare.roster.people.map((person) => [person.id, person]));
  const people = [...renamed].map(([own, id]): Person => {
    const { cells, standing, dropped, listed } = byId.get(own) as Person;
    return { id, cells, standing, dropped, listed, place: {} };
  });
  const data = { ...bare, roster: { ...bare.roster, people } };
  const named = withIdsIn(run, renamed);
  return { data, run: { ...named, fingerprint: fingerprint(data, named.settings) }, standIns: renamed };
}
