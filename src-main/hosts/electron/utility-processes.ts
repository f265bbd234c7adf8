import { utilityProcess } from 'electron';
import type { Spawn } from '../../workers/process.ts';

/** The name under which Electron lists these processes. */
export const SOLVER_NAME = 'Understudy solver';

/** Works only once the app is ready. */
export function utilityProcesses(workerPath: string): Spawn {
  return () => {
    const child = utilityProcess.fork(workerPath, [], { serviceName: SOLVER_NAME, stdio: 'ignore' });
    // Electron reports a fatal error of V8 as `error` and then as `exit`. Unheard, the first would end the app.
    child.on('error', () => undefined);
    return {
      send: (message) => child.postMessage(message),
      onMessage: (listener) => void child.on('message', listener),
      onExit: (listener) => void child.on('exit', listener),
      kill() {
        // A process that has not spawned yet cannot be killed, and would run on.
        if (!child.kill()) child.once('spawn', () => child.kill());
      },
    };
  };
}
