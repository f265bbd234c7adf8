import { createHash } from 'node:crypto';
import type { RiskSource } from '../../../src-shared/assembly.ts';
import type { Findings, Match, PastAssemblySummary, PastRecord } from '../../../src-shared/history.ts';
import { inUse } from '../../../src-shared/language/translator.ts';
import { rememberedByText } from '../../../src-shared/remembered.ts';
import { estimateRisks } from '../../dropout/estimate.ts';
import type { RiskEstimate } from '../../dropout/estimate.ts';
import { findings } from '../../dropout/findings.ts';
import { estimateSpread } from '../../dropout/rate-spread.ts';
import type { SpreadEstimate } from '../../dropout/rate-spread.ts';
import type { Sheet } from '../../dropout/vocabulary.ts';
import { matchKey } from '../../sheets/match-key.ts';
import type { Tables } from '../../store/store.ts';

/** The past assemblies that count, and how their names are matched. */
export interface CountedHistory {
  past: PastAssemblySummary[];
  matches: Match[];
  /** Differs whenever an estimate could. */
  version: string;
  records(): (PastRecord & { name: string })[];
}

// Fitting a large history takes up to a second, and every screen asks for the result.
const estimates = rememberedByText<RiskEstimate>();
const spreads = rememberedByText<SpreadEstimate>();
const found = rememberedByText<Findings | null>();

/** An assembly's own copy is no evidence about it: it would be predicted from its own outcome. */
export function historyFor(store: Tables, assemblyId?: string): CountedHistory {
  const past = store.history.list().filter((one) => one.included && one.assemblyId !== assemblyId);
  const matches = store.history.matches();
  return {
    past,
    matches,
    version: JSON.stringify([past.map(({ id }) => id), matches]),
    records: () => past.map(({ id, name }) => ({ ...store.history.record(id), name })),
  };
}

export function estimateFrom(
  { version, matches, records }: CountedHistory,
  roster: Sheet,
  plain: boolean,
): RiskEstimate {
  const input = createHash('sha256').update(JSON.stringify([version, roster, plain]));
  return estimates(input.digest('hex'), () =>
    estimateRisks({ past: records(), roster, matches, key: matchKey, plain }),
  );
}

export function findingsFrom({ past, version, matches, records }: CountedHistory): Findings | null {
  const names = JSON.stringify(past.map(({ name }) => name));
  return found(inUse().language + version + names, () => findings(records(), matches, matchKey));
}

/** The spread of an assembly that leaves it to Understudy. */
export function usualSpread(history: CountedHistory, { kind }: RiskSource): number {
  const past = history.past.map(({ panel, dropped }) => ({ panelists: panel, dropped }));
  const { between, aboutEstimate } = spreads(JSON.stringify(past), () => estimateSpread(past));
  return kind === 'history' ? aboutEstimate : between;
}

export function spreadFor(store: Tables, assemblyId: string, source: RiskSource): number {
  return source.spread === 'usual' ? usualSpread(historyFor(store, assemblyId), source) : (source.spread ?? 0);
}
