import { expect, onTestFinished } from 'vitest';
import { openBackend } from '../../src-main/features/backend.ts';
import { Workers } from '../../src-main/workers/workers.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import type { Request, Responses, RouteName } from '../../src-shared/routes/index.ts';
import type { RunSettings } from '../../src-shared/settings.ts';
import { scratchFolder } from '../store/scratch.ts';
import { forkSolver } from '../support/solver.ts';

// Starting a solver process takes longer than most of these tests, so they share one. It ends with their process.
const workers = new Workers(forkSolver, 1);

export function file(name: string, text: string) {
  return { name, base64: Buffer.from(text).toString('base64'), purpose: 'any' as const };
}

/** The backend on a real library and a real solver process, as a host would open it. */
export function openApp(folder = scratchFolder()) {
  const backend = openBackend(folder, { run: workers.run.bind(workers), background: () => workers, close() {} });
  onTestFinished(() => backend.close());

  async function call<Name extends RouteName>(name: Name, request: Request<Name>) {
    const outcome = await backend.call(name, request);
    if (!outcome.ok) throw new Refusal(outcome.problems);
    return outcome.value as Responses[Name];
  }

  return {
    folder,
    call,
    close: backend.close,

    /** The codes of the errors with which a call is refused. */
    async refusal(name: string, request: unknown) {
      const outcome = await backend.call(name, request);
      return outcome.ok ? [] : outcome.problems.filter(({ severity }) => severity === 'error').map(({ code }) => code);
    },

    async importFiles(files: Request<'imports.open'>['files'], assemblyId?: string) {
      const { draftId } = await call('imports.open', { files, assemblyId });
      return call('imports.commit', { draftId });
    },

    async choose(assemblyId: string, budget: number, more: Partial<RunSettings> = {}) {
      const settings = { budget, seed: 5, scenarios: 300, testScenarios: 500, ...more };
      await call('alternates.start', { assemblyId, settings });
      await expect
        .poll(() => call('alternates.status', { assemblyId }), { timeout: 50_000, interval: 20 })
        .toEqual({ state: 'idle' });
      return (await call('assemblies.get', { assemblyId })).run!;
    },
  };
}
