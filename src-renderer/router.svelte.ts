import { STEPS } from '../src-shared/views.ts';
import type { Step } from '../src-shared/views.ts';

const HISTORY_PARTS = ['assemblies', 'matching', 'findings', 'import'] as const;
export type HistoryPart = (typeof HISTORY_PARTS)[number];

export type Route =
  | { screen: 'home' }
  | { screen: 'import' }
  | { screen: 'backups' }
  /** `part` is one of the step's own pages. While `opening`, the address names no step, and the next task decides. */
  | { screen: 'assembly'; id: string; step: Step; part?: string; opening?: boolean }
  /** `assemblyId` is the assembly that the history was opened from. */
  | { screen: 'history'; part: HistoryPart; assemblyId?: string };

export const HOME = '#/';
export const IMPORT = '#/import';
export const BACKUPS = '#/backups';
const NO_ASSEMBLY = 'all';

export function assemblyAddress(assemblyId: string): string {
  return `#/assembly/${assemblyId}`;
}

export function stepAddress(assemblyId: string, step: Step, part?: string): string {
  return `${assemblyAddress(assemblyId)}/${step}${part ? `/${part}` : ''}`;
}

/** The part of a step that is open. */
export function openPart(): string | undefined {
  return router.route.screen === 'assembly' ? router.route.part : undefined;
}

export function historyAddress(part: HistoryPart, assemblyId = NO_ASSEMBLY): string {
  return `#/history/${assemblyId}/${part}`;
}

function parse(hash: string): Route {
  const [, screen, id, step, part] = hash.split('/');
  if (screen === 'assembly' && id)
    return { screen, id, step: STEPS.find((known) => known === step) ?? 'people', part, opening: !step };
  if (screen === 'history') {
    const known = HISTORY_PARTS.find((one) => one === step);
    return { screen, part: known ?? 'assemblies', assemblyId: id && id !== NO_ASSEMBLY ? id : undefined };
  }
  return { screen: screen === 'import' || screen === 'backups' ? screen : 'home' };
}

/** The address's fragment names the screen, so that reloading and going back both work. */
class Router {
  route: Route = $state.raw(parse(location.hash));

  /** Where the organiser wanted to go from a screen that has something to lose. */
  held: string | null = $state(null);
  #address = location.hash;
  #hasChanges: (() => boolean) | null = null;

  constructor() {
    addEventListener('hashchange', () => {
      if (location.hash !== this.#address && this.#hasChanges?.()) {
        this.held = location.hash || HOME;
        // The browser has moved already, as with Back, so the address is put in front of that one again.
        history.pushState(null, '', this.#address);
        return;
      }
      this.#address = location.hash;
      this.route = parse(location.hash);
    });
    addEventListener('beforeunload', (event) => this.#hasChanges?.() && event.preventDefault());
  }

  /** Holds any move away, and the closing of the window, while `hasChanges`. Gives the function that ends this. */
  guard(hasChanges: () => boolean): () => void {
    this.#hasChanges = hasChanges;
    return () => {
      if (this.#hasChanges === hasChanges) this.#hasChanges = null;
    };
  }

  /** Makes the move that was held. */
  release(): void {
    this.#hasChanges = null;
    if (this.held !== null) this.replace(this.held);
    this.held = null;
  }

  go(address: string): void {
    location.hash = address;
  }

  /** Completes the address without counting as a move, which would take away what has just been said. */
  settle(address: string): void {
    history.replaceState(null, '', address);
    this.#address = location.hash;
    this.route = parse(address);
  }

  /** Leaves a screen that Back should not return to. */
  replace(address: string): void {
    location.replace(address);
  }
}

export const router = new Router();
