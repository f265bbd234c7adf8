import { fork } from 'node:child_process';

/** The little that jobs need of a process: Electron's utilityProcess and Node's child process both fit. */
export interface WorkerProcess {
  send(message: object): void;
  onMessage(listener: (message: unknown) => void): void;
  onExit(listener: () => void): void;
  kill(): void;
}

/** Starts one process that runs `worker.ts`. Messages travel by structured clone. */
export type Spawn = () => WorkerProcess;

export function childProcesses(workerPath: string): Spawn {
  return () => {
    const child = fork(workerPath, {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    return {
      send: (message) => void child.send(message),
      onMessage: (listener) => void child.on('message', listener),
      onExit: (listener) => void child.on('exit', listener).on('error', listener),
      kill: () => void child.kill('SIGKILL'),
    };
  };
}
