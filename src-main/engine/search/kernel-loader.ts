import { seatedSlots, standbyRisk } from '../choice-problem.ts';
import type { Aim, Places } from '../choice-problem.ts';
import { weightOf } from '../deviation.ts';
import type { Quota } from '../instance.ts';
import { newKernel } from '../new-kernel.ts';
import type { Memory } from '../new-kernel.ts';
import { scaledLuck } from '../rate-factor.ts';
import type { Vacancy } from '../scenarios.ts';

type Table =
  'classGroups' | 'classRisks' | 'seatedRisks' | 'maximums' | 'minimums' | 'tableFeatures' | 'tables' | 'weights';
type Address = Table | 'rows' | 'gains' | 'headPrices' | 'lucks' | 'seatedLucks';
type Figure = 'rowBytes' | 'slotBytes' | 'seatsAt' | 'costAt' | 'squares' | 'meter';

/** The exports of kernel/index.ts. It numbers the alternates' slots from 0, apart from the seated ones. */
export interface Kernel extends Memory, Record<Address | Figure, { value: number }> {
  prepare(...sizes: [number, number, number, number, number, number, number, number]): void;
  allowAbsences(): void;
  layOutLikenesses(): void;
  weighTail(ofMean: number, ofExcess: number, threshold: number): void;
  seat(slot: number, chosen: number): void;
  enrol(slot: number, chosen: number): void;
  repairAll(closely: boolean): void;
  total(): number;
  beginTrial(first: number, count: number): void;
  dismiss(slot: number): void;
  reseat(slot: number, holder: number, candidate: number): void;
  endTrial(closely: boolean, sameAlternates: boolean): number;
  trySwap(slot: number, holder: number, candidate: number, first: number, count: number): number;
  swapTrial(): void;
  screen(slot: number, first: number, count: number, floor: number, hopeful: boolean, settled: boolean): void;
  screenSeat(slot: number, holder: number, first: number, count: number, floor: number): void;
}

/** Some of a sample's scenarios. */
export interface Stretch {
  vacancies: readonly Vacancy[];
  /** In [0, 1). Whoever holds the slot drops out if it is below their probability. */
  luck: (slot: number, scenario: number) => number;
}

/** The most that one person can change a scenario's cost. Twice this fits in 16 bits. */
const PERSON_COST = 16_000;

/** Under the binary loss, missing any quota costs this much, which leaves the linear cost to break ties. */
const MISS_PENALTY = 2 ** 20;

/** A probability of 1, in 16 bits. */
const CERTAIN = 2 ** 16 - 1;

/** No head count comes near this, so a quota above it steers the search in the same way. */
const MOST_HEADS = 10_000;

/** A batch weighs every pair of slots, and a single row only those with one called. With more slots, that is quicker. */
const MOST_SIDE_BY_SIDE = 64;

function wholeWeights(quotas: readonly Quota[]): number[] {
  const byFeature = [...Map.groupBy(quotas, ({ feature }) => feature).values()];
  const heaviest = byFeature.reduce((sum, groups) => sum + Math.max(...groups.map(weightOf)), 0);
  return quotas.map((quota) => Math.ceil((PERSON_COST * weightOf(quota)) / heaviest));
}

let shared: Kernel | undefined;

/** For work that is done with it before any other starts. A kernel that is let go keeps its memory until it is collected. */
export function sharedKernel(): Kernel {
  return (shared ??= newKernel());
}

/** Gives a kernel the problem and the scenarios in place of what it held, with `slots` slots that are still empty. */
export function loadKernel(kernel: Kernel, problem: Places & Aim, slots: number, stretch: Stretch): void {
  const { quotas, classes, measure } = problem;
  const { vacancies, luck } = stretch;
  const [size, seated, features] = [vacancies.length, seatedSlots(problem), classes[0].profile.length];
  const tables = [...Map.groupBy(quotas.keys(), (group) => `${quotas[group].feature} ${group >> 3}`).values()];
  const penalty = measure === 'binary' ? MISS_PENALTY : 0;
  const risks = classes.map((_, chosen) => Math.round(CERTAIN * standbyRisk(problem, chosen)));
  const risky = risks.some((risk) => risk > 0);
  kernel.prepare(features, quotas.length, seated, slots - seated, classes.length, tables.length, size, penalty);
  if (risky) kernel.allowAbsences();
  if (slots - seated <= MOST_SIDE_BY_SIDE) kernel.layOutLikenesses();

  const words = new Uint16Array(kernel.memory.buffer);
  const contents: Record<Table, number[]> = {
    minimums: quotas.map(({ min }) => Math.min(min, MOST_HEADS)),
    maximums: quotas.map(({ max }) => Math.min(max, MOST_HEADS)),
    weights: wholeWeights(quotas),
    classGroups: classes.flatMap(({ profile }) => profile).map((group) => 2 * group),
    classRisks: risks,
    seatedRisks: classes.map(({ probability }) => Math.round(CERTAIN * probability)),
    tables: tables.map(([group]) => 16 * (group >> 3)),
    tableFeatures: tables.map(([group]) => quotas[group].feature),
  };
  const wordAt = (name: Address | Figure): number => kernel[name].value / 2;
  for (const [table, values] of Object.entries(contents)) words.set(values, wordAt(table as Table));

  const [rows, rowWords, seatsAt] = [wordAt('rows'), wordAt('rowBytes'), wordAt('seatsAt')];
  vacancies.forEach(({ heads, seats }, scenario) => {
    words.set(heads, rows + scenario * rowWords);
    words[rows + scenario * rowWords + seatsAt] = seats;
  });
  for (let slot = 0; slot < (risky ? slots : seated); slot++) {
    const [start, step] =
      slot < seated ? [wordAt('seatedLucks') + slot * size, 1] : [wordAt('lucks') + slot - seated, wordAt('slotBytes')];
    for (let scenario = 0; scenario < size; scenario++)
      words[start + scenario * step] = CERTAIN * scaledLuck(luck(slot, scenario), vacancies[scenario].factor);
  }
}
