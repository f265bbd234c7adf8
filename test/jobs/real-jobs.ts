import { join } from 'node:path';
import { createJobs } from '../../src-main/jobs/create-jobs.ts';
import { childProcesses } from '../../src-main/jobs/process.ts';
import type { WorkerProcess } from '../../src-main/jobs/process.ts';
import type { RunSettings } from '../../src-shared/run.ts';

/** Jobs in real child processes. `alive` holds those that have not ended. */
export function startJobs(processes = 2) {
  const fork = childProcesses(join(import.meta.dirname, '../../src-main/jobs/worker.ts'));
  const alive = new Set<WorkerProcess>();
  function spawn() {
    const child = fork();
    alive.add(child);
    child.onExit(() => alive.delete(child));
    return child;
  }
  return { jobs: createJobs({ spawn, processes }), alive };
}

export function settings(asked: Partial<RunSettings> & { budget: number }): RunSettings {
  return { method: 'auto', loss: 'linear', effort: 'standard', seed: 1, ...asked };
}
