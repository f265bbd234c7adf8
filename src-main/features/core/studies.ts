// The one way to run long work: choosing alternates, a draw, a curve. It goes on whatever the screens show.
import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, problemsOf, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Study, StudyProgress, StudyStatus, StudyView } from '../../../src-shared/routes/core.ts';
import { VERSION } from '../../../src-shared/version.ts';
import type { Control } from '../../solve/control.ts';
import type { Store } from '../../store/store.ts';
import { inEnglish } from './language.ts';

export interface StudyKind<Settings, Result> {
  /** A hash of what the result depends on. It throws a Refusal for an assembly that cannot be studied. */
  fingerprint(data: AssemblyData, settings: Settings): string;
  /** Refuses at once what would only fail later, beyond what `fingerprint` does. */
  admit?(data: AssemblyData, settings: Settings, assemblyId: string): unknown;
  run(
    data: AssemblyData,
    settings: Settings,
    control: Control<StudyProgress<Result>>,
    assemblyId: string,
  ): Promise<Result>;
  /** For a kind that stores more than its result, or elsewhere. */
  table?: {
    add(assemblyId: string, kind: string, study: Study<Settings, Result>, input: AssemblyData): void;
    latest(assemblyId: string, kind: string): Study<Settings, Result> | null;
  };
}

type StudyHandlers<Kind extends string, Settings, Result> = Record<
  `${Kind}.start`,
  (request: { assemblyId: string; settings: Settings }) => StudyView<Settings, Result>
> &
  Record<`${Kind}.get` | `${Kind}.cancel`, (request: { assemblyId: string }) => StudyView<Settings, Result>>;

interface UnderWay {
  assemblyId: string;
  status: StudyStatus<unknown>;
  stop: AbortController;
  cancel: AbortController;
}

/** At most one study of a kind is under way for each assembly. Each result is stored, and the last is the one shown. */
export class Studies {
  /** An erasure keeps the fingerprints of every kind up to date. */
  readonly kinds = new Map<string, Pick<StudyKind<unknown, unknown>, 'fingerprint'>>();
  readonly #underWay = new Map<string, UnderWay>();
  readonly #store: Store;
  readonly #dataOf: (assemblyId: string, step?: number) => AssemblyData;

  constructor(store: Store, dataOf: (assemblyId: string, step?: number) => AssemblyData) {
    this.#store = store;
    this.#dataOf = dataOf;
  }

  /** The three routes of a kind of study. */
  handlers<Kind extends string, Settings, Result>(
    kind: Kind,
    study: StudyKind<Settings, Result>,
  ): StudyHandlers<Kind, Settings, Result> {
    this.kinds.set(kind, study);
    const table: NonNullable<typeof study.table> = study.table ?? this.#store.studies;

    const get = ({ assemblyId }: { assemblyId: string }): StudyView<Settings, Result> => {
      const latest = table.latest(assemblyId, kind);
      const data = this.#dataOf(assemblyId, latest?.step ?? 0);
      return {
        status: this.status(assemblyId, kind),
        latest: latest && {
          ...latest,
          stale: !stillHolds(latest.fingerprint, () => study.fingerprint(data, latest.settings)),
        },
      };
    };
    const start = ({
      assemblyId,
      settings,
    }: {
      assemblyId: string;
      settings: Settings;
    }): StudyView<Settings, Result> => {
      const data = this.#dataOf(assemblyId);
      const step = this.#store.attendance.log(assemblyId).length;
      study.admit?.(data, settings, assemblyId);
      const fingerprint = study.fingerprint(data, settings);
      this.#start(assemblyId, kind, async (control) => {
        const result = await inEnglish(() => study.run(data, settings, control, assemblyId));
        if (control.cancel?.aborted) return;
        const record = { settings, result, fingerprint, step, version: VERSION, createdAt: new Date().toISOString() };
        inEnglish(() => this.#store.transaction(() => table.add(assemblyId, kind, record, data)));
      });
      return get({ assemblyId });
    };
    const cancel = ({ assemblyId }: { assemblyId: string }): StudyView<Settings, Result> => {
      this.cancel(assemblyId, kind);
      return get({ assemblyId });
    };
    const handlers = { [`${kind}.start`]: start, [`${kind}.get`]: get, [`${kind}.cancel`]: cancel };
    return handlers as StudyHandlers<Kind, Settings, Result>;
  }

  status<Result>(assemblyId: string, kind: string): StudyStatus<Result> {
    return (this.#underWay.get(`${kind} ${assemblyId}`)?.status ?? { state: 'idle' }) as StudyStatus<Result>;
  }

  stop(assemblyId: string, kind: string): null {
    this.#underWay.get(`${kind} ${assemblyId}`)?.stop.abort();
    return null;
  }

  /** Of one kind or every kind, and of one assembly or all. */
  cancel(assemblyId?: string, kind?: string): null {
    for (const [key, study] of this.#underWay) {
      const isMeant = kind ? key === `${kind} ${assemblyId}` : study.assemblyId === (assemblyId ?? study.assemblyId);
      if (!isMeant || study.status.state !== 'running') continue;
      study.status = { state: 'cancelled' };
      study.cancel.abort();
    }
    return null;
  }

  #start(assemblyId: string, kind: string, work: (control: Control<StudyProgress<unknown>>) => Promise<void>): void {
    if (this.status(assemblyId, kind).state === 'running') {
      const message = msg('This is already being worked out for this assembly. Wait for it, or cancel first.');
      throw new Refusal(error('already-choosing', message));
    }
    const [stop, cancel] = [new AbortController(), new AbortController()];
    const study: UnderWay = { assemblyId, status: { state: 'running', progress: { fraction: 0 } }, stop, cancel };
    this.#underWay.set(`${kind} ${assemblyId}`, study);
    const update = (status: StudyStatus<unknown>): void => {
      if (study.status.state === 'running') study.status = status;
    };
    work({
      stop: stop.signal,
      cancel: cancel.signal,
      onProgress: (progress) => update({ state: 'running', progress }),
    }).then(
      () => update({ state: 'idle' }),
      (thrown: unknown) => {
        update({ state: 'failed', problems: problemsOf(thrown) });
        // Whatever else it had started is of no use now.
        cancel.abort();
      },
    );
  }
}

/** Whether a fingerprint is still this one. An assembly that is refused has none. */
export function stillHolds(known: string, current: () => string): boolean {
  try {
    return current() === known;
  } catch (thrown) {
    if (thrown instanceof Refusal) return false;
    throw thrown;
  }
}
