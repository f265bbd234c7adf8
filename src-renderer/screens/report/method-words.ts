import type { RiskSource } from '../../../src-shared/assembly.ts';
import type { Run } from '../../../src-shared/run.ts';
import { counted } from '../../../src-shared/wording.ts';
import { number, people, percent } from '../../wording.ts';
import { spreadSentence } from '../risk/spread.ts';

function whoWasChosen({ extras, panel, settings }: Run): string {
  if (extras) return 'extra panelists';
  if (!panel) return 'alternates';
  return settings.plan === 'panel' ? 'panel' : 'panel and alternates';
}

function aim({ chosenBy, settings: { tailWeight } }: Run): string {
  const measure =
    chosenBy === 'binary' ? 'most often meet every quota at once' : 'on average stay closest to the quotas';
  return tailWeight ? `${measure}, giving ${percent(tailWeight)} of the weight to the worst tenth of cases` : measure;
}

function choice(run: Run): string {
  const who = whoWasChosen(run);
  const simulated = `Understudy simulated ${counted(run.scenarios, 'way')} in which people might drop out, each with their own risk. ${spreadSentence(run.settings.rateSpread)}`;
  const repaired =
    run.alternates.length > 0
      ? ' In each it called the alternates who best restored the quotas, at most one for each vacant seat.'
      : '';
  const sentences = {
    auto: `${simulated}${repaired} It searched for the ${who} that would ${aim(run)}.`,
    exact: `${simulated}${repaired} An integer program looked for the ${who} that would ${aim(run)}, and ${run.proof?.proven ? 'proved that none do better in those cases' : 'ended before it could prove that none do better'}.`,
    greedy: `The ${who} were chosen by matching: going down the panel from the highest risk of dropping out, each panelist was given the most similar volunteer.`,
    quota: `The ${who} were chosen to mirror the quotas, scaled down to their number, without regard to who is likely to drop out.`,
  };
  return sentences[run.settings.method];
}

/** The method, as one paragraph for a reader who is no mathematician. */
export function methodParagraph(run: Run): string {
  const { equalOdds, alternatesDropOut, alternateRate, lottery } = run.settings;
  const others = run.extras ? 'extras' : 'alternates';
  const leaveToo = alternatesDropOut || alternateRate !== undefined || run.panel !== undefined;
  const rate = alternateRate === undefined ? 'with their own risks' : `with a risk of ${percent(alternateRate)}`;
  return [
    choice(run),
    equalOdds && 'For the choice itself, everyone was given the panel’s average risk.',
    run.alternates.length + (run.extras?.length ?? 0) > 0 &&
      (leaveToo ? `The ${others} could drop out too, ${rate}.` : `The ${others} were assumed to come.`),
    lottery === undefined || !run.lottery
      ? 'Among volunteers who would serve equally well, a lot decided.'
      : `The final set was drawn by lot among sets whose loss is within ${percent(lottery)} of the best found.`,
    `The result was then tested on ${number(run.score.scenarios)} fresh simulations that played no part in the choice, and those give the figures in this report.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function riskSentence(source: RiskSource, ownFigures: number): string {
  const from =
    source.kind === 'rate'
      ? `Everyone was given the same risk of dropping out, ${percent(source.rate)}.`
      : source.kind === 'column'
        ? 'Each person’s risk of dropping out was supplied by the organiser, with the roster.'
        : 'Each person’s risk of dropping out was estimated from who left past assemblies.';
  return ownFigures > 0 ? `${from} The organiser set another figure for ${people(ownFigures)}.` : from;
}

/** Where the organiser's own hand shaped the choice. */
export function handSentence({ settings: { keep = [], exclude = [] } }: Run): string {
  const parts = [
    keep.length > 0 && `required ${people(keep.length)} to be chosen`,
    exclude.length > 0 && `ruled out ${people(exclude.length)}`,
  ].filter(Boolean);
  return parts.length > 0 ? `The organiser ${parts.join(', and ')}.` : '';
}
