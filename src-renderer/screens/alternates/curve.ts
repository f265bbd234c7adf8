import type { Comparison, Entry } from '../../../src-shared/analyses.ts';
import type { Run } from '../../../src-shared/run.ts';
import { keepCurrent } from '../../study.svelte.ts';
import type { Kept } from '../../study.svelte.ts';
import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
import { stepNeeded } from './plans.ts';
import { currentRun, termsOf } from './terms.ts';

/** What each number of alternates would give. Nobody has to ask for it. */
export function keepCurve(assembly: OpenAssembly): Kept<Comparison> {
  return keepCurrent('curve', assembly.key.assemblyId, () => {
    const { view } = assembly;
    if (view.schedule.finishedAt || view.pool === 0 || stepNeeded(view, 'alternates')) return null;
    return { settings: termsOf(assembly), step: currentRun(view)?.step ?? view.step };
  });
}

/** A curve's searches are short. Where a run has searched in full on the same dropouts, its figures take that place. */
export function withRun(curve: Comparison, run: Run | null): Comparison {
  const [none] = curve.entries;
  if (!none || !run || run.extras || run.panel || Math.abs(none.quotasMet - run.without.quotasMet) > 1e-9) return curve;
  const { alternates, score, settings } = run;
  const { quotasMet, seatsShort, shortfall, loss, spread } = score;
  const size = alternates.length;
  if (!shortfall || !spread || settings.loss !== 'linear') return curve;
  const measures = { linear: { ...loss, ...spread } };
  const own: Entry = { method: 'auto', budget: size, size, alternates, quotasMet, seatsShort, shortfall, measures };
  const entries = [...curve.entries.filter((entry) => entry.size !== size), own].sort((a, b) => a.size - b.size);
  return { ...curve, entries, budgets: [...new Set([...curve.budgets, size])].sort((a, b) => a - b) };
}
