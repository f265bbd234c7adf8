import type { Run } from '../../src-shared/run.ts';

interface EarlierLottery {
  run: Run;
  /** How many of the latest run's alternates it drew. */
  drew: number;
}

/**
 * Replacing an alternate is a new run that keeps the others. This follows those who were kept back to the lotteries
 * that drew them, and gives the oldest first.
 */
export function earlierLotteries(newestFirst: Iterable<Run>): EarlierLottery[] {
  const found: EarlierLottery[] = [];
  let followed: string[] | undefined;
  for (const run of newestFirst) {
    const { alternates, lottery, settings } = run;
    const chosen = followed?.filter((id) => alternates.includes(id)) ?? alternates;
    const kept = chosen.filter((id) => settings.keep?.includes(id));
    const drew = chosen.length - kept.length;
    if (followed && lottery && drew > 0) found.unshift({ run, drew });
    if (kept.length === 0) break;
    followed = kept;
  }
  return found;
}
