import { STEPS } from '../src-shared/views.ts';
import type { Step } from '../src-shared/views.ts';

export type Route = { screen: 'home' } | { screen: 'import' } | { screen: 'assembly'; id: string; step: Step };

export const HOME = '#/';
export const IMPORT = '#/import';

export function stepAddress(assemblyId: string, step: Step): string {
  return `#/assembly/${assemblyId}/${step}`;
}

function parse(hash: string): Route {
  const [, screen, id, step] = hash.split('/');
  if (screen === 'assembly' && id) return { screen, id, step: STEPS.find((known) => known === step) ?? 'people' };
  return { screen: screen === 'import' ? screen : 'home' };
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
