import { problemsOf } from '../src-shared/problems/problem.ts';
import type { Problem } from '../src-shared/problems/problem.ts';
import type { StudyProgress, StudyView } from '../src-shared/routes/core.ts';
import type { Request, Responses, RouteName } from '../src-shared/routes/index.ts';
import { Turns } from '../src-shared/turns.ts';
import { call } from './backend.ts';

type KindOf<Name> = Name extends `${infer Kind}.get` ? (`${Kind}.start` extends RouteName ? Kind : never) : never;
export type StudyKind = KindOf<RouteName>;

type Start<Kind extends StudyKind> = `${Kind}.start` & RouteName;
export type ViewOf<Kind extends StudyKind> = Responses[Start<Kind>];
export type SettingsOf<Kind extends StudyKind> =
  Request<Start<Kind>> extends { settings: infer Settings } ? Settings : never;
export type ResultOf<Kind extends StudyKind> =
  ViewOf<Kind> extends { latest: { result: infer Result } | null } ? Result : never;

const POLL_MS = 150;
/** Someone who is still typing, or only passing through, starts no work. */
const SETTLING_MS = 1000;

/** Follows a study until it is left. The work goes on in the backend regardless. */
export class FollowedStudy<Kind extends StudyKind> {
  /** Null until the backend has answered. */
  view: ViewOf<Kind> | null = $state.raw(null);
  readonly #kind: Kind;
  readonly #assemblyId: string;
  readonly #turns = new Turns();
  #starting = $state(false);
  #timer: ReturnType<typeof setTimeout> | undefined;
  #left = false;

  constructor(kind: Kind, assemblyId: string) {
    this.#kind = kind;
    this.#assemblyId = assemblyId;
  }

  /** Null unless it is running. */
  get progress(): StudyProgress<ResultOf<Kind>> | null {
    const status = (this.view as StudyView<unknown, ResultOf<Kind>> | null)?.status;
    return status?.state === 'running' ? status.progress : this.#starting ? { fraction: 0 } : null;
  }

  /** A double click is one start. */
  async start(settings: SettingsOf<Kind>): Promise<void> {
    if (this.progress) return;
    this.#starting = true;
    await this.#ask('start', { settings }).finally(() => (this.#starting = false));
  }

  cancel(): Promise<void> {
    return this.#ask('cancel');
  }

  refresh(): Promise<void> {
    return this.#ask('get');
  }

  leave(): void {
    this.#left = true;
    clearTimeout(this.#timer);
  }

  /** The progress stays up until this is done, so that an old result never passes for the new. */
  protected async onEnd(): Promise<void> {}

  #ask(action: 'start' | 'get' | 'cancel', more: object = {}): Promise<void> {
    return this.#turns.take(async () => {
      const name = `${this.#kind}.${action}` as RouteName;
      const view = (await call(name, { assemblyId: this.#assemblyId, ...more })) as StudyView<unknown, unknown>;
      if (this.#left) return;
      const isRunning = view.status.state === 'running';
      try {
        if (!isRunning && (action === 'start' || (this.progress && !this.#starting))) await this.onEnd();
      } finally {
        this.view = view as typeof this.view;
      }
      clearTimeout(this.#timer);
      const fail = (thrown: unknown): void => {
        this.view = { ...view, status: { state: 'failed', problems: problemsOf(thrown) } } as typeof this.view;
      };
      if (isRunning) this.#timer = setTimeout(() => void this.refresh().catch(fail), POLL_MS);
    });
  }
}

/** For as long as the component that calls this is shown. */
export function followStudy<Kind extends StudyKind>(kind: Kind, assemblyId: string): FollowedStudy<Kind> {
  const study = new FollowedStudy(kind, assemblyId);
  $effect(() => {
    void study.refresh();
    return () => study.leave();
  });
  return study;
}

/** The same whatever the order of the keys, which the backend does not keep. */
function asText(settings: object, step?: number): string {
  return JSON.stringify([step, settings], (_, part: unknown) =>
    part && typeof part === 'object' && !Array.isArray(part) ? Object.fromEntries(Object.entries(part).sort()) : part,
  );
}

export interface Kept<Result> {
  readonly result: Result | undefined;
  /** To show meanwhile: the same from an earlier step, or as much as is done. */
  readonly soFar: Result | undefined;
  readonly problems: Problem[];
}

/**
 * A study that nobody has to ask for: it starts whenever the stored one is not for `wanted`, or is from before its step
 * of the record. Gives that study's result, or why it could not be had; nothing while it is worked out, or while
 * nothing is wanted.
 */
export function keepCurrent<Kind extends StudyKind>(
  kind: Kind,
  assemblyId: string,
  wanted: () => { settings: SettingsOf<Kind> & object; step?: number } | null,
): Kept<ResultOf<Kind>> {
  const study = followStudy(kind, assemblyId);
  const view = $derived(study.view as StudyView<object, ResultOf<Kind>> | null);
  const asked = $derived(wanted());
  const key = $derived(asked && asText(asked.settings, asked.step));
  const alike = $derived.by(() => {
    const latest = view?.latest;
    return latest && asked && !latest.stale && asText(latest.settings) === asText(asked.settings) ? latest : null;
  });
  const current = $derived((alike?.step ?? 0) >= (asked?.step ?? 0) ? alike : null);
  const isKnown = $derived(view !== null);
  let tried: string | null = $state(null);
  let refused: Problem[] = $state.raw([]);
  $effect(() => {
    if (!asked || !isKnown || current || tried === key) return;
    const { settings } = asked;
    const timer = setTimeout(async () => {
      [tried, refused] = [key, []];
      try {
        // What is under way may be for an earlier wish.
        if (study.progress) await study.cancel();
        await study.start(settings);
      } catch (thrown) {
        refused = problemsOf(thrown);
      }
    }, SETTLING_MS);
    return () => clearTimeout(timer);
  });
  return {
    get result() {
      return current?.result;
    },
    get soFar() {
      return alike?.result ?? study.progress?.soFar;
    },
    get problems() {
      return tried === key && view?.status.state === 'failed' ? view.status.problems : refused;
    },
  };
}
