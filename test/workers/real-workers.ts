import type { WorkerProcess } from '../../src-main/workers/process.ts';
import { TASKS } from '../../src-main/workers/tasks.ts';
import { Workers } from '../../src-main/workers/workers.ts';
import type { RunSettings } from '../../src-shared/settings.ts';
import { forkSolver } from '../support/solver.ts';

/** Workers in real child processes. `alive` holds those that have not ended, each with the last task that it was sent. */
export function startWorkers(processes = 2, tamper = (message) => message) {
  const alive = new Map<WorkerProcess, string | undefined>();
  function spawn() {
    const child = forkSolver();
    alive.set(child, undefined);
    child.onExit(() => alive.delete(child));
    const send = (message: object) => {
      alive.set(child, (message as { name: string }).name);
      child.send(tamper(message));
    };
    return { ...child, send };
  }
  return { workers: new Workers(spawn, processes), alive };
}

export function settings(asked: Partial<RunSettings> & { budget: number }): RunSettings {
  return { method: 'auto', loss: 'linear', effort: 'standard', seed: 1, ...asked };
}

let latest: Promise<unknown> = Promise.resolve();

/**
 * The same tasks in this process. On tiny instances, sending them to another takes longer than doing them. They run one
 * at a time, as in a real process: side by side, they would load the kernel anew for every scenario.
 */
export const inProcess = {
  run(name, input, options) {
    const task = () => TASKS[name](input, options?.onReport ?? (() => {}));
    return (latest = latest.then(task, task));
  },
  background: () => inProcess,
} as Workers;
