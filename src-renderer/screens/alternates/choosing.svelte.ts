import type { Request } from '../../../src-shared/contract.ts';
import type { Progress } from '../../../src-shared/run.ts';
import type { ChoosingStatus } from '../../../src-shared/views.ts';
import { call } from '../../backend.ts';

export type Settings = Request<'alternates.start'>['settings'];

const POLL_MS = 120;

/** Follows a run, which goes on in the backend whatever the screen shows. */
export class Choosing {
  status: ChoosingStatus = $state.raw({ state: 'idle' });
  stopping = $state(false);
  /** The last request since the assembly was opened, whatever became of it. */
  asked: Settings | null = null;
  readonly #key: { assemblyId: string };
  readonly #onstored: () => Promise<void>;
  #left = false;

  constructor(assemblyId: string, onstored: () => Promise<void>) {
    this.#key = { assemblyId };
    this.#onstored = onstored;
  }

  /** Null unless a run is going on. */
  get progress(): Progress | null {
    return this.status.state === 'running' ? this.status.progress : null;
  }

  async start(settings: Settings): Promise<void> {
    this.asked = settings;
    this.status = { state: 'running', progress: { stage: 'searching', fraction: 0 } };
    await this.#poll(call('alternates.start', { ...this.#key, settings }));
  }

  /** Picks up a run that was started before the assembly was opened. */
  async follow(status: ChoosingStatus): Promise<void> {
    this.status = status;
    if (status.state === 'running') await this.#poll(Promise.resolve(status));
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await call('alternates.stop', this.#key);
  }

  async cancel(): Promise<void> {
    await call('alternates.cancel', this.#key);
  }

  /** Stops asking. The run itself goes on. */
  leave(): void {
    this.#left = true;
  }

  async #poll(first: Promise<ChoosingStatus>): Promise<void> {
    let last: ChoosingStatus = { state: 'idle' };
    try {
      let status = await first;
      while (status.state === 'running') {
        this.status = status;
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
        if (this.#left) return;
        status = await call('alternates.status', this.#key);
      }
      // The progress stays up until the result is here, so that the old result never passes for the new.
      if (status.state === 'idle') await this.#onstored();
      last = status;
    } finally {
      this.status = last;
      this.stopping = false;
    }
  }
}
