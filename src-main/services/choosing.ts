import { error, problemsOf, Refusal } from '../../src-shared/problems/problem.ts';
import type { ChoosingStatus } from '../../src-shared/views.ts';
import { requireSound } from './checks.ts';
import { chooseAlternates } from './choose.ts';
import type { AskedSettings } from './choose.ts';
import type { Context } from './context.ts';
import { currentData } from './risk.ts';

interface Attempt {
  status: ChoosingStatus;
  stop: AbortController;
  cancel: AbortController;
}

/** The runs under way, at most one for each assembly. They go on while the organiser looks at other screens. */
export class Choosing {
  readonly #context: Context;
  readonly #attempts = new Map<string, Attempt>();

  constructor(context: Context) {
    this.#context = context;
  }

  start(assemblyId: string, settings: AskedSettings): ChoosingStatus {
    if (this.status(assemblyId).state === 'running') {
      const message = 'Alternates are already being chosen for this assembly. Wait for them, or cancel first.';
      throw new Refusal(error('already-choosing', message));
    }
    requireSound(currentData(this.#context.store, assemblyId));
    const attempt: Attempt = {
      status: { state: 'running', progress: { stage: 'searching', fraction: 0 } },
      stop: new AbortController(),
      cancel: new AbortController(),
    };
    this.#attempts.set(assemblyId, attempt);
    this.#run(assemblyId, settings, attempt).catch((thrown: unknown) => {
      if (!attempt.cancel.signal.aborted) attempt.status = { state: 'failed', problems: problemsOf(thrown) };
    });
    return attempt.status;
  }

  status(assemblyId: string): ChoosingStatus {
    return this.#attempts.get(assemblyId)?.status ?? { state: 'idle' };
  }

  stop(assemblyId: string): null {
    this.#attempts.get(assemblyId)?.stop.abort();
    return null;
  }

  cancel(assemblyId: string): null {
    const attempt = this.#attempts.get(assemblyId);
    if (attempt?.status.state === 'running') {
      attempt.status = { state: 'cancelled' };
      attempt.cancel.abort();
    }
    return null;
  }

  async #run(assemblyId: string, settings: AskedSettings, attempt: Attempt): Promise<void> {
    const { store, jobs } = this.#context;
    const run = await chooseAlternates(jobs, currentData(store, assemblyId), settings, {
      stop: attempt.stop.signal,
      cancel: attempt.cancel.signal,
      onProgress(progress) {
        if (attempt.status.state === 'running') attempt.status = { state: 'running', progress };
      },
    });
    if (attempt.cancel.signal.aborted) return;
    store.transaction(() => {
      store.runs.add(assemblyId, run);
      store.attendance.setCalls(assemblyId, []);
      store.assemblies.touch(assemblyId);
    });
    attempt.status = { state: 'idle' };
  }
}
