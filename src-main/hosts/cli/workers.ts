import { childProcesses } from '../../workers/process.ts';
import { Workers } from '../../workers/workers.ts';
import { BUILT } from '../built-files.ts';

export function solverProcesses(processes: number | undefined): Workers {
  const workers = new Workers(childProcesses(BUILT.worker), processes);
  process.once('exit', () => workers.close());
  return workers;
}
