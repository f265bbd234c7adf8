import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasErrors } from '../../src-shared/problems/problem.ts';
import { INSTANCES } from '../support/instances.ts';

export interface Measured {
  stdout: string;
  seconds: number;
  /** The sum of each process's own peak, which is at least the peak of their sum. NaN without Linux's /proc. */
  megabytes: number;
}

function notePeaks(pid: number, peaks: Map<number, number>) {
  try {
    const kilobytes = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    if (kilobytes) peaks.set(pid, Number(kilobytes));
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    for (const child of children) notePeaks(Number(child), peaks);
  } catch {
    // The process has just ended.
  }
}

/** Runs Node with these arguments, from start to exit. */
export async function measure(args: string[], killAfterSeconds?: number): Promise<Measured> {
  const began = performance.now();
  const timeout = killAfterSeconds && 1000 * killAfterSeconds;
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'], timeout, killSignal: 'SIGKILL' });
  const peaks = new Map<number, number>();
  const watch = setInterval(() => notePeaks(child.pid!, peaks), 20);
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  await new Promise((resolve) => child.on('close', resolve));
  clearInterval(watch);
  const megabytes = existsSync('/proc/self/status')
    ? [...peaks.values()].reduce((sum, peak) => sum + peak, 0) / 1024
    : NaN;
  return { stdout, seconds: (performance.now() - began) / 1000, megabytes };
}

export const CHECKOUT = join(import.meta.dirname, '../..');

/** A whole `understudy` command of a built checkout, on one of the synthetic instances or on the files in a folder. */
export async function commandOf(checkout: string, name: string, instance: string, ...options: (string | number)[]) {
  const files = [resolve(INSTANCES, instance, 'roster.csv'), '--quotas', resolve(INSTANCES, instance, 'quotas.csv')];
  const bin = resolve(checkout, 'bin/understudy.js');
  const measured = await measure([bin, name, ...files, '--json', ...options].map(String));
  const answer = JSON.parse(measured.stdout);
  if (hasErrors(answer.problems)) throw new Error(`${name} failed: ${measured.stdout}`);
  return { ...measured, answer };
}

export const command = commandOf.bind(null, CHECKOUT);

export function select(instance: string, budget: number, ...options: (string | number)[]) {
  return command('select', instance, '--alternates', budget, ...options);
}
