import { join } from 'node:path';
import { childProcesses } from '../../src-main/workers/process.ts';

/** Starts a real solver process. The built one starts several times faster than its source does. */
export const forkSolver = childProcesses(join(import.meta.dirname, '../../dist/main/worker.js'));
