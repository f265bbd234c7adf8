import type { AssemblyData } from '../../src-shared/assembly.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { numberAssembly } from './instance.ts';

/** Who is where on the day, by id. */
export interface Vacancy {
  dropped: string[];
  seated: string[];
  available: string[];
}

export interface Advice {
  /** Ids, sorted. */
  call: string[];
  /** Linear, after the calls. */
  deviation: number;
  /** Head counts in the order of the organiser's quotas. */
  before: number[];
  after: number[];
}

/** Deviations are sums of fractions, so equal ones can differ in their last digits. */
const ROUNDING = 1e-9;

const IN_NO_GROUP = { profile: [], probability: 1 };

function indexesOf(ids: string[], among: string[]): number[] {
  const wanted = new Set(ids);
  return among.flatMap((id, index) => (wanted.has(id) ? [index] : []));
}

/**
 * The alternates who best restore the quotas. The organiser may already be ringing the people of `earlier` advice,
 * so these stay wherever a best replacement has room for all of them.
 */
export async function adviseCalls(
  jobs: Jobs,
  data: AssemblyData,
  vacancy: Vacancy,
  seed: number,
  earlier: string[] = [],
): Promise<Advice> {
  const assembly = numberAssembly(data, new Set([...vacancy.seated, ...vacancy.available]));
  // Someone whose groups are unknown still leaves a seat, or takes one.
  const panelIds = [...new Set([...assembly.panelIds, ...vacancy.dropped])];
  const poolIds = [...new Set([...assembly.poolIds, ...vacancy.seated])];
  const instance = {
    quotas: assembly.instance.quotas,
    panel: panelIds.map((_, index) => assembly.instance.panel[index] ?? IN_NO_GROUP),
    pool: poolIds.map((_, index) => assembly.instance.pool[index] ?? IN_NO_GROUP),
  };
  const dropped = indexesOf(vacancy.dropped, panelIds);
  const seated = indexesOf(vacancy.seated, poolIds);
  const available = indexesOf(vacancy.available, poolIds);

  async function calling(first: number[]): ReturnType<Jobs['replace']> {
    const taken = [...seated, ...first];
    const others = taken.length < dropped.length ? available.filter((index) => !first.includes(index)) : [];
    const result = await jobs.replace(instance, { dropped, seated: taken, available: others, seed });
    return { ...result, replacements: [...first, ...result.replacements] };
  }

  const best = await calling([]);
  const kept = indexesOf(earlier, poolIds).filter((index) => available.includes(index));
  let chosen = best;
  if (kept.length <= best.replacements.length && kept.some((index) => !best.replacements.includes(index))) {
    const steady = await calling(kept);
    const fillsAsMany = steady.replacements.length >= best.replacements.length;
    if (fillsAsMany && steady.deviation <= best.deviation + ROUNDING) chosen = steady;
  }
  return {
    call: chosen.replacements.map((index) => poolIds[index]).sort(),
    deviation: chosen.deviation,
    before: assembly.quotaOfGroup.map((quota) => best.before[quota]),
    after: assembly.quotaOfGroup.map((quota) => chosen.after[quota]),
  };
}
