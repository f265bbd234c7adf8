import type { Findings, Match, PastRecord, Rate } from '../../src-shared/history.ts';
import { msg } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import { say } from '../../src-shared/language/translator.ts';
import { seededRandom, shuffled } from '../engine/random.ts';
import { Matcher } from './matching/matcher.ts';
import type { Key } from './matching/matcher.ts';
import { averageRisk, riskOf } from './model.ts';
import { countAll, countGroups, pastPanelists, UNKNOWN } from './past-panelists.ts';
import type { Count, PastPanelist, Predictor } from './past-panelists.ts';
import { shrunkFit } from './shrunk-fit.ts';
import { isSmallHistory } from './warnings.ts';

/** A past panelist's risk, as estimated without them. */
interface Forecast {
  panelist: PastPanelist;
  risk: number;
  equalOdds: number;
}

/** Standard errors either side of a 95% interval. */
const Z = 1.96;
const FOLDS = 10;
const FOLD_SEED = 1;
/** An assembly with more of the panelists than this would be forecast from too little to judge the history by. */
const LARGEST_SHARE = 0.75;
/**
 * In log score: odds of 20 to 1. The standard error alone is too hopeful, since the folds learn from one another, and a
 * forecast that all but equals equal odds can differ from it steadily by nothing that matters.
 */
const LEAST_DIFFERENCE = Math.log(20);

const SENTENCES: Record<Findings['verdict'], Message> = {
  better: msg(
    'Tried on past panelists it had not seen, your history predicted who dropped out better than equal odds did.',
  ),
  'no-clear-difference': msg(
    'Tried on past panelists it had not seen, your history predicted who dropped out about as well as equal odds did.',
  ),
  worse: msg(
    'Tried on past panelists it had not seen, your history predicted who dropped out worse than equal odds did, so one rate for all may serve you better.',
  ),
  'too-little': msg(
    'There is too little history yet to tell whether it predicts who drops out better than equal odds.',
  ),
};

/** Wilson's score interval, which stays honest for a handful of people and at 0% or 100%. */
function rateOf({ panelists, dropped }: Count): Rate {
  const centre = (dropped + Z ** 2 / 2) / (panelists + Z ** 2);
  const reach = (Z * Math.sqrt((dropped * (panelists - dropped)) / panelists + Z ** 2 / 4)) / (panelists + Z ** 2);
  return {
    panelists,
    dropped,
    low: dropped === 0 ? 0 : centre - reach,
    high: dropped === panelists ? 1 : centre + reach,
  };
}

/** Forecasts each fold from the others. */
function forecastFolds(predictors: Predictor[], panelists: PastPanelist[], folds: PastPanelist[][]): Forecast[][] {
  return folds.map((fold) => {
    const heldOut = new Set(fold);
    const others = panelists.filter((panelist) => !heldOut.has(panelist));
    const model = shrunkFit(predictors, others, folds.length);
    const equalOdds = averageRisk(countAll(others));
    return fold.map((panelist) => ({ panelist, risk: riskOf(model, panelist.profile), equalOdds }));
  });
}

/** Dealt like cards, so that each fold has its share of the dropouts. */
function foldsOfPeople(panelists: readonly PastPanelist[]): PastPanelist[][] {
  const deck = shuffled(panelists, seededRandom(FOLD_SEED, 'folds')).sort((a, b) => +a.dropped - +b.dropped);
  return Array.from({ length: FOLDS }, (_, fold) => deck.filter((_, at) => at % FOLDS === fold));
}

/** By the log score of the forecasts against that of equal odds, person by person. */
function verdictOn(forecasts: readonly Forecast[]): Findings['verdict'] {
  const gains = forecasts.map(({ panelist, risk, equalOdds }) =>
    Math.log(panelist.dropped ? risk / equalOdds : (1 - risk) / (1 - equalOdds)),
  );
  const total = gains.reduce((sum, gain) => sum + gain, 0);
  const standardError = Math.sqrt(gains.reduce((sum, gain) => sum + (gain - total / gains.length) ** 2, 0));
  if (Math.abs(total) < Math.max(Z * standardError, LEAST_DIFFERENCE)) return 'no-clear-difference';
  return total > 0 ? 'better' : 'worse';
}

function calibrationOf(assembly: string, predictors: Predictor[], forecasts: Forecast[]): Findings['calibration'] {
  return predictors.flatMap(({ name, groups }, at) =>
    [...Map.groupBy(forecasts, ({ panelist }) => panelist.profile[at])]
      .filter(([group]) => group !== UNKNOWN)
      .sort(([a], [b]) => a - b)
      .map(([group, members]) => ({
        assembly,
        feature: name,
        value: say(groups[group]),
        panelists: members.length,
        expected: members.reduce((sum, { risk }) => sum + risk, 0),
        actual: members.filter(({ panelist }) => panelist.dropped).length,
      })),
  );
}

/**
 * What past assemblies show, and whether it carries over from one to another, in the language in use. Null if they
 * have no panelists.
 */
export function findings(past: (PastRecord & { name: string })[], matches: Match[], key: Key): Findings | null {
  const held = past.filter(({ panel }) => panel.length > 0);
  if (held.length === 0) return null;
  const { predictors, panelists } = pastPanelists(held, new Matcher(matches, key), () => true);
  const overall = countAll(panelists);
  const panels = held.map((_, at) => panelists.filter(({ assembly }) => assembly === at));
  const byAssembly = held.length > 1 ? forecastFolds(predictors, panelists, panels) : [];

  const judge = (): Findings['verdict'] => {
    if (isSmallHistory(overall) || predictors.length === 0) return 'too-little';
    const isLopsided = panels.some((panel) => panel.length > LARGEST_SHARE * panelists.length);
    return verdictOn((isLopsided ? forecastFolds(predictors, panelists, foldsOfPeople(panelists)) : byAssembly).flat());
  };
  const verdict = judge();

  return {
    overall: rateOf(overall),
    rates: countGroups(predictors, panelists).flatMap((counts, at) =>
      counts.map((count, group) => ({
        feature: predictors[at].name,
        value: say(predictors[at].groups[group]),
        ...rateOf(count),
      })),
    ),
    calibration: byAssembly.flatMap((forecasts, at) => calibrationOf(held[at].name, predictors, forecasts)),
    verdict,
    sentence: say(SENTENCES[verdict]),
  };
}
