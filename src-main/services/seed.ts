import { randomInt } from 'node:crypto';

/** At most nine digits, so that it can be read out and typed in again. */
export function freshSeed(): number {
  return randomInt(1_000_000_000);
}
