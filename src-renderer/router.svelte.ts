import { STEPS } from '../src-shared/views.ts';
import type { Step } from '../src-shared/views.ts';

const HISTORY_PARTS = ['assemblies', 'matching', 'findings', 'import'] as const;
export type HistoryPart = (typeof HISTORY_PARTS)[number];

export type Route =
  | { screen: 'home' }
  | { screen: 'import' }
  | { screen: 'backups' }
  /** `part` is one of the step's own pages, if it has several. */
  | { screen: 'assembly'; id: string; step: Step; part?: string }
  /** `assemblyId` is the assembly that the history was opened from. */
  | { screen: 'history'; part: HistoryPart; assemblyId?: string };

export const HOME = '#/';
export const IMPORT = '#/import';
export const BACKUPS = '#/backups';
const NO_ASSEMBLY = 'all';

export function stepAddress(assemblyId: string, step: Step, part?: string): string {
  return `#/assembly/${assemblyId}/${step}${part ? `/${part}` : ''}`;
}

export function historyAddress(part: HistoryPart, assemblyId = NO_ASSEMBLY): string {
  return `#/history/${assemblyId}/${part}`;
}

function parse(hash: string): Route {
  const [, screen, id, step, part] = hash.split('/');
  if (screen === 'assembly' && id) return { screen, id, step: STEPS.find((known) => known === step) ?? 'people', part };
  if (screen === 'history') {
    const known = HISTORY_PARTS.find((one) => one === step);
    return { screen, part: known ?? 'assemblies', assemblyId: id && id !== NO_ASSEMBLY ? id : undefined };
  }
  return { screen: screen === 'import' || screen === 'backups' ? screen : 'home' };
}

/** The address's fragment names the screen, so that reloading and going back both work. */
class Router {
  route: Route = $state.raw(parse(location.hash));

  constructor() {
    addEventListener('hashchange', () => (this.route = parse(location.hash)));
  }

  go(address: string): void {
    location.hash = address;
  }

  /** Leaves a screen that Back should not return to. */
  replace(address: string): void {
    location.replace(address);
  }
}

export const router = new Router();
