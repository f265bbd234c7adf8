import type { AssemblyData } from '../../src-shared/assembly.ts';
import type { StudyProgress, StudyView } from '../../src-shared/calls/study.ts';
import type { WorkControl } from './attempts.ts';
import type { Context } from './context.ts';
import { currentData } from './risk.ts';
import { stillHolds } from './staleness.ts';
import { VERSION } from './version.ts';

export interface StudyKind<Settings, Result> {
  /** A hash of what the result depends on. It throws a Refusal for an assembly that cannot be studied. */
  fingerprint(data: AssemblyData, settings: Settings): string;
  run(
    data: AssemblyData,
    settings: Settings,
    control: WorkControl<StudyProgress<Result>>,
    assemblyId: string,
  ): Promise<Result>;
}

type StudyHandlers<Kind extends string, Settings, Result> = Record<
  `${Kind}.start`,
  (request: { assemblyId: string; settings: Settings }) => StudyView<Settings, Result>
> &
  Record<`${Kind}.get` | `${Kind}.cancel`, (request: { assemblyId: string }) => StudyView<Settings, Result>>;

/** The three calls of a kind of study. Each result is stored, and the last is the one shown. */
export function studyHandlers<Kind extends string, Settings, Result>(
  { store, attempts, studyKinds }: Context,
  kind: Kind,
  study: StudyKind<Settings, Result>,
): StudyHandlers<Kind, Settings, Result> {
  studyKinds.set(kind, study);

  function get({ assemblyId }: { assemblyId: string }): StudyView<Settings, Result> {
    const data = currentData(store, assemblyId);
    const latest = store.studies.latest<Settings, Result>(assemblyId, kind);
    return {
      status: attempts.status(assemblyId, kind),
      latest: latest && {
        ...latest,
        stale: !stillHolds(latest.fingerprint, () => study.fingerprint(data, latest.settings)),
      },
    };
  }

  function start({ assemblyId, settings }: { assemblyId: string; settings: Settings }): StudyView<Settings, Result> {
    const data = currentData(store, assemblyId);
    const fingerprint = study.fingerprint(data, settings);
    attempts.start<StudyProgress<Result>>(assemblyId, kind, { fraction: 0 }, async (control) => {
      const result = await study.run(data, settings, control, assemblyId);
      if (control.cancel.aborted) return;
      const record = { settings, result, fingerprint, version: VERSION, createdAt: new Date().toISOString() };
      store.transaction(() => store.studies.add(assemblyId, kind, record));
    });
    return get({ assemblyId });
  }

  function cancel({ assemblyId }: { assemblyId: string }): StudyView<Settings, Result> {
    attempts.cancel(assemblyId, kind);
    return get({ assemblyId });
  }

  const handlers = { [`${kind}.start`]: start, [`${kind}.get`]: get, [`${kind}.cancel`]: cancel };
  return handlers as StudyHandlers<Kind, Settings, Result>;
}
