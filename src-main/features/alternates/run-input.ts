// A run keeps its own input, without personal details, so that it can be repeated whatever becomes of the assembly.
import type { AssemblyData, Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Certified } from '../../../src-shared/routes/alternates.ts';
import type { Progress, Run } from '../../../src-shared/run.ts';
import { withoutPersonalDetails } from '../../sheets/export/anonymous.ts';
import { certify } from '../../solve/certificate.ts';
import type { Control } from '../../solve/control.ts';
import { hashOf, instanceFor } from '../../solve/instance.ts';
import type { Tables } from '../../store/store.ts';
import { stillHolds } from '../core/index.ts';
import type { Context } from '../core/index.ts';
import { presentData } from '../risk/index.ts';
import { isStale, runFingerprint } from './run.ts';

const KIND = 'run-input';

function stored(store: Tables, assemblyId: string, { fingerprint }: Run): AssemblyData | null {
  for (const kept of store.studies.newestFirst<null, AssemblyData>(assemblyId, KIND)) {
    if (kept.fingerprint === fingerprint) return kept.result;
  }
  return null;
}

export function keepInput(store: Tables, assemblyId: string, run: Run, data: AssemblyData): void {
  const bare = withoutPersonalDetails(data, run.settings);
  const people = bare.roster.people.map(({ id, cells, standing, dropped, listed }): Person => {
    return { id, cells: standing === 'left-out' ? cells.map(() => '') : cells, standing, dropped, listed, place: {} };
  });
  const result = { ...bare, roster: { ...bare.roster, people } };
  // Most runs only try another number on the same people.
  if (hashOf(stored(store, assemblyId, run)) === hashOf(result)) return;
  const { fingerprint, version, createdAt } = run;
  store.studies.add(assemblyId, KIND, { settings: null, result, fingerprint, version, createdAt });
}

/** Null where it has changed and was not kept, or where an erasure has changed its ids. */
export function inputOfRun(store: Tables, assemblyId: string, run: Run): AssemblyData | null {
  if (!isStale(store, assemblyId, run)) return presentData(store, assemblyId, run.step ?? 0);
  const kept = stored(store, assemblyId, run);
  return kept && stillHolds(run.fingerprint, () => runFingerprint(kept, run.settings)) ? kept : null;
}

/** The certificate of the latest run, on the input that it had. */
export async function certifyRun(
  { store, workers }: Context,
  assemblyId: string,
  createdAt: string,
  control: Control<Progress>,
): Promise<Certified> {
  const run = store.runs.latest(assemblyId);
  const input = run?.createdAt === createdAt && inputOfRun(store, assemblyId, run);
  if (!input)
    throw new Refusal(error('out-of-date', msg('That choice is no longer the latest, or its input is not known.')));
  const { instance, poolIds } = instanceFor(input, run.settings);
  const alternates = run.alternates.map((id) => poolIds.indexOf(id));
  return certify(workers.background(), instance, run.settings, { ...run, alternates }, control);
}
