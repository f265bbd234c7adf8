import type { StudyProgress, StudyView } from '../src-shared/calls/study.ts';
import type { CallName, Request, Responses } from '../src-shared/contract.ts';
import { call } from './backend.ts';

type KindOf<Name> = Name extends `${infer Kind}.get` ? (`${Kind}.start` extends CallName ? Kind : never) : never;
export type StudyKind = KindOf<CallName>;

type Start<Kind extends StudyKind> = `${Kind}.start` & CallName;
export type ViewOf<Kind extends StudyKind> = Responses[Start<Kind>];
export type SettingsOf<Kind extends StudyKind> =
  Request<Start<Kind>> extends { settings: infer Settings } ? Settings : never;
export type ResultOf<Kind extends StudyKind> =
  ViewOf<Kind> extends { latest: { result: infer Result } | null } ? Result : never;

const POLL_MS = 200;

/** Follows a study for as long as the component that made it is shown. The work goes on in the backend regardless. */
export class FollowedStudy<Kind extends StudyKind> {
  /** Null until the backend has answered. */
  view: ViewOf<Kind> | null = $state.raw(null);
  readonly #kind: Kind;
  readonly #assemblyId: string;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #asked = 0;
  #starting = false;
  #left = false;

  constructor(kind: Kind, assemblyId: string) {
    this.#kind = kind;
    this.#assemblyId = assemblyId;
    $effect(() => {
      void this.refresh();
      return () => {
        this.#left = true;
        clearTimeout(this.#timer);
      };
    });
  }

  /** Null unless it is running. */
  get progress(): StudyProgress<ResultOf<Kind>> | null {
    const status = (this.view as StudyView<unknown, ResultOf<Kind>> | null)?.status;
    return status?.state === 'running' ? status.progress : null;
  }

  /** A double click is one start. */
  async start(settings: SettingsOf<Kind>): Promise<void> {
    if (this.#starting || this.progress) return;
    this.#starting = true;
    await this.#ask('start', { settings }).finally(() => (this.#starting = false));
  }

  cancel(): Promise<void> {
    return this.#ask('cancel');
  }

  refresh(): Promise<void> {
    return this.#ask('get');
  }

  async #ask(action: 'start' | 'get' | 'cancel', more: object = {}): Promise<void> {
    const turn = ++this.#asked;
    const view = await call(`${this.#kind}.${action}` as CallName, { assemblyId: this.#assemblyId, ...more });
    if (this.#left || turn !== this.#asked) return;
    this.view = view as typeof this.view;
    clearTimeout(this.#timer);
    if (this.progress) this.#timer = setTimeout(() => void this.refresh(), POLL_MS);
  }
}
