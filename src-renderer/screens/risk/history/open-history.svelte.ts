import type { HistoryView, Match, MatchingView } from '../../../../src-shared/history.ts';
import { call } from '../../../backend.ts';

/** The history on the screen, shared by its pages. Every change is stored at once. */
export class OpenHistory {
  view: HistoryView;
  matching: MatchingView;
  /** The assembly that it was opened from, whose roster is matched too. */
  readonly assemblyId: string | undefined;

  private constructor(assemblyId: string | undefined, view: HistoryView, matching: MatchingView) {
    this.assemblyId = assemblyId;
    this.view = $state.raw(view);
    this.matching = $state.raw(matching);
  }

  static async open(assemblyId: string | undefined): Promise<OpenHistory> {
    const views = await Promise.all([call('history.get', {}), call('history.matching', { assemblyId })]);
    return new OpenHistory(assemblyId, ...views);
  }

  /** Shows the outcome of a change to the past assemblies, which also changes what there is to match. */
  async change(outcome: Promise<HistoryView>): Promise<void> {
    this.view = await outcome;
    this.matching = await call('history.matching', { assemblyId: this.assemblyId });
  }

  async match(change: { remember: Match[] } | { forget: Match[] }): Promise<void> {
    this.matching = await call('history.match', { assemblyId: this.assemblyId, ...change });
    this.view = await call('history.get', {});
  }
}
