import { problemsOf } from '../src-shared/problems/problem.ts';
import type { Problem } from '../src-shared/problems/problem.ts';

const CONFIRMATION_MS = 6000;

/** What the app has to say about the last action, whichever screen is open. */
class Notices {
  problems: Problem[] = $state.raw([]);
  /** Above the problems, where they did not stop the action. */
  heading = $state('');
  confirmation = $state('');
  #timer: ReturnType<typeof setTimeout> | undefined;

  report(thrown: unknown): void {
    this.clear();
    this.problems = problemsOf(thrown);
  }

  warn(heading: string, problems: Problem[]): void {
    this.clear();
    this.heading = heading;
    this.problems = problems;
  }

  confirm(message: string): void {
    this.clear();
    this.confirmation = message;
    this.#timer = setTimeout(() => (this.confirmation = ''), CONFIRMATION_MS);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.problems = [];
    this.heading = '';
    this.confirmation = '';
  }
}

export const notices = new Notices();
