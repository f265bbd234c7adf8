import { constants } from 'node:os';

/** One Ctrl-C can arrive several times: from the terminal, and passed on by npm and by the launcher. */
const ECHO_MILLISECONDS = 300;

/** Turns Ctrl-C and its like into an orderly end, or into whatever a command has put in its place. */
export class Interrupts {
  #instead: ((signal: NodeJS.Signals) => boolean) | undefined;
  #lastCtrlC = -Infinity;

  /** `end` gets the exit status that shells expect after the signal. */
  constructor(end: (status: number) => void) {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
      process.on(signal, () => {
        if (signal === 'SIGINT' && this.#isEcho()) return;
        if (!this.#instead?.(signal)) end(128 + constants.signals[signal]);
      });
    }
  }

  /** `handler` says whether it has dealt with the signal. */
  handle(handler: (signal: NodeJS.Signals) => boolean): void {
    this.#instead = handler;
  }

  #isEcho(): boolean {
    const now = performance.now();
    if (now - this.#lastCtrlC < ECHO_MILLISECONDS) return true;
    this.#lastCtrlC = now;
    return false;
  }
}
