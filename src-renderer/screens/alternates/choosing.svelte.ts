import type { AskedSettings } from '../../../src-shared/settings.ts';
import { call } from '../../backend.ts';
import { FollowedStudy } from '../../study.svelte.ts';

/** The run, which is followed for as long as its assembly is open. */
export class Choosing extends FollowedStudy<'run'> {
  stopping = $state(false);
  /** The last request since the assembly was opened, whatever became of it. */
  asked: AskedSettings | null = $state.raw(null);
  readonly #assemblyId: string;
  readonly #onstored: () => Promise<void>;
  #ended?: () => void;

  constructor(assemblyId: string, onstored: () => Promise<void>) {
    super('run', assemblyId);
    this.#assemblyId = assemblyId;
    this.#onstored = onstored;
  }

  /** Returns once the run has ended. */
  override async start(settings: AskedSettings): Promise<void> {
    if (this.progress) return;
    [this.asked, this.stopping] = [settings, false];
    const ended = new Promise<void>((resolve) => (this.#ended = resolve));
    await super.start(settings);
    await ended;
    // This takes its turn after the answer that told of the end has been shown.
    await this.refresh();
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await call('alternates.stop', { assemblyId: this.#assemblyId });
  }

  protected override async onEnd(): Promise<void> {
    await this.#onstored().finally(this.#ended);
  }
}
