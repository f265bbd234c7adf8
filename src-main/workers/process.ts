import { fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';

/** The little that is needed of a process: Electron's utilityProcess and Node's child process both fit. */
export interface WorkerProcess {
  send(message: object): void;
  onMessage(listener: (message: unknown) => void): void;
  onExit(listener: () => void): void;
  kill(): void;
}

/** Starts one process that runs `entry.ts`. Messages travel by structured clone. */
export type Spawn = () => WorkerProcess;

/** In megabytes. Left to itself, V8 sets aside some 20 more in each process for short-lived objects. */
const SMALL_NURSERY = '--max-semi-space-size=4';

/**
 * Ctrl-C reaches every process of a terminal, and ends one that is still starting. That one has read no message yet, so
 * another takes its place and is sent them again.
 */
export function childProcesses(workerPath: string): Spawn {
  return () => {
    const events = new EventEmitter<{ message: [unknown]; exit: [] }>();
    let unanswered: object[] = [];
    let killed = false;

    function start(): ChildProcess {
      const started = fork(workerPath, {
        serialization: 'advanced',
        execArgv: [SMALL_NURSERY],
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      });
      started.on('message', (message) => {
        unanswered = [];
        events.emit('message', message);
      });
      started.on('error', () => events.emit('exit'));
      started.on('exit', (_, signal) => {
        if (signal !== 'SIGINT' || killed) return void events.emit('exit');
        child = start();
        unanswered.forEach(pass);
      });
      return started;
    }

    /** A message only fails to arrive where the process has ended, which its exit tells. */
    function pass(message: object): void {
      child.send(message, () => {});
    }

    let child = start();
    return {
      send(message) {
        unanswered.push(message);
        pass(message);
      },
      onMessage: (listener) => void events.on('message', listener),
      onExit: (listener) => void events.on('exit', listener),
      kill() {
        killed = true;
        child.kill('SIGKILL');
      },
    };
  };
}
