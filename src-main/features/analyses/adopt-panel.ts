import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { RobustOrigin } from '../../../src-shared/routes/analyses.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import type { Store } from '../../store/store.ts';
import { asChosen, isStale } from '../alternates/index.ts';
import { changeAssembly } from '../assembly/index.ts';
import type { Context } from '../core/index.ts';
import { storedDraw } from '../draw/index.ts';
import { startAfresh } from '../membership/index.ts';

/** An adoption is stored as a study, so that the report can still tell of it after later runs. */
const KIND = 'adopted-panel';

export function adoptPanel(context: Context, assemblyId: string): AssemblyView {
  const { store } = context;
  const run = store.runs.latest(assemblyId);
  if (!run?.panel)
    throw new Refusal(error('not-found', msg('The latest choice was not of a panel. Choose one first.')));
  if (isStale(store, assemblyId, run)) {
    const message = msg('The people, quotas or risks have changed since this panel was chosen. Choose again.');
    throw new Refusal(error('out-of-date', message));
  }
  const { panel, settings, version, fingerprint, createdAt } = run;
  return changeAssembly(context, assemblyId, (data) => {
    store.studies.add(assemblyId, KIND, { settings, result: { panel }, version, fingerprint, createdAt });
    startAfresh(store, assemblyId, panel.length);
    return asChosen(data, run);
  });
}

/** Null unless most of the present panel was adopted from a run, and no draw by lot accounts for more of it. */
export function robustOrigin(store: Store, assemblyId: string): RobustOrigin | null {
  const { people } = store.assemblies.get(assemblyId).data.roster;
  const adopted = store.studies.latest<RunSettings, { panel: string[] }>(assemblyId, KIND);
  if (!adopted) return null;
  const present = new Set(people.filter(({ standing }) => standing === 'panel').map(({ id }) => id));
  const stillOn = (ids: string[] = []): number => ids.filter((id) => present.has(id)).length;
  const members = stillOn(adopted.result.panel);
  const drawn = stillOn(storedDraw(store, assemblyId, 'adopted')?.result.lot?.panel);
  if (members <= present.size / 2 || drawn > members) return null;
  return { members, seed: adopted.settings.seed, createdAt: adopted.createdAt };
}
