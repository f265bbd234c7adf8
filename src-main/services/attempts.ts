import type { WorkStatus } from '../../src-shared/calls/study.ts';
import { error, problemsOf, Refusal } from '../../src-shared/problems/problem.ts';

/** What long work is given. It stores its own result, unless it has been cancelled. */
export interface WorkControl<Progress> {
  cancel: AbortSignal;
  stop: AbortSignal;
  onProgress: (progress: Progress) => void;
}

interface Attempt {
  status: WorkStatus<unknown>;
  stop: AbortController;
  cancel: AbortController;
}

/** The long work under way, at most one of a kind for each assembly. It goes on whatever the screens show. */
export class Attempts {
  readonly #byAssembly = new Map<string, Map<string, Attempt>>();

  start<Progress>(
    assemblyId: string,
    kind: string,
    progress: Progress,
    work: (control: WorkControl<Progress>) => Promise<void>,
  ): void {
    if (this.status(assemblyId, kind).state === 'running') {
      const message = 'This is already being worked out for this assembly. Wait for it, or cancel first.';
      throw new Refusal(error('already-choosing', message));
    }
    const [stop, cancel] = [new AbortController(), new AbortController()];
    const attempt: Attempt = { status: { state: 'running', progress }, stop, cancel };
    const byKind = this.#byAssembly.get(assemblyId) ?? new Map<string, Attempt>();
    this.#byAssembly.set(assemblyId, byKind.set(kind, attempt));
    const update = (status: WorkStatus<Progress>): void => {
      if (attempt.status.state === 'running') attempt.status = status;
    };
    const onProgress = (progress: Progress): void => update({ state: 'running', progress });
    work({ stop: stop.signal, cancel: cancel.signal, onProgress }).then(
      () => update({ state: 'idle' }),
      (thrown: unknown) => {
        update({ state: 'failed', problems: problemsOf(thrown) });
        // Whatever else it had started is of no use now.
        cancel.abort();
      },
    );
  }

  status<Progress>(assemblyId: string, kind: string): WorkStatus<Progress> {
    return (this.#byAssembly.get(assemblyId)?.get(kind)?.status ?? { state: 'idle' }) as WorkStatus<Progress>;
  }

  stop(assemblyId: string, kind: string): null {
    this.#byAssembly.get(assemblyId)?.get(kind)?.stop.abort();
    return null;
  }

  cancel(assemblyId: string, kind: string): null {
    const attempt = this.#byAssembly.get(assemblyId)?.get(kind);
    if (attempt?.status.state === 'running') {
      attempt.status = { state: 'cancelled' };
      attempt.cancel.abort();
    }
    return null;
  }

  /** Of one assembly, or of all. */
  cancelAll(assemblyId?: string): void {
    for (const [id, byKind] of this.#byAssembly) {
      if (id === (assemblyId ?? id)) for (const kind of byKind.keys()) this.cancel(id, kind);
    }
  }
}
