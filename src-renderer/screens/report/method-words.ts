import type { RiskSource } from '../../../src-shared/assembly.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import type { Run } from '../../../src-shared/run.ts';
import { percent } from '../../wording.ts';
import { othersSentence } from '../alternates/run-words.ts';
import { spreadSentence } from '../risk/spread.ts';

function aim({ chosenBy, settings: { tailWeight } }: Run): Message {
  return sentences(
    chosenBy === 'binary'
      ? msg('The aim was to meet every quota at once as often as possible.')
      : msg('The aim was to stay as close to the quotas as possible on average.'),
    !!tailWeight && msg('The worst tenth of cases had {share} of the weight.', { share: percent(tailWeight) }),
  );
}

/** One paragraph, or two. */
function choice(run: Run): string[] {
  const { method, rateSpread } = run.settings;
  if (method === 'greedy')
    return [
      t(
        'The alternates were chosen by matching: going down the panel from the highest risk of dropping out, each panelist was given the most similar volunteer.',
      ),
    ];
  if (method === 'quota')
    return [
      t(
        'The alternates were chosen to mirror the quotas, scaled down to their number, without regard to who is likely to drop out.',
      ),
    ];
  const found = sentences(
    run.alternates.length > 0 &&
      msg(
        'Each time that it played the assembly through, it called the alternates who best restored the quotas, at most one for each vacant seat.',
      ),
    aim(run),
    method === 'auto'
      ? msg('It searched for the people who would serve that aim best.')
      : run.proof?.proven
        ? msg(
            'An integer program looked for the people who would serve that aim best, and proved that none do better in those cases.',
          )
        : msg(
            'An integer program looked for the people who would serve that aim best, and ended before it could prove that none do better.',
          ),
  );
  const simulated = t(
    'Nobody knows who will drop out. So Understudy played the assembly through {count, plural, one {once} other {# times}} on the computer, each time letting chance decide who drops out, by everyone’s risk. The exact number does not matter: the more times, the less the choice depends on luck.',
    { count: run.scenarios },
  );
  return [`${simulated} ${spreadSentence(rateSpread)}`, say(found)];
}

/** The method, in paragraphs for a reader who is no mathematician. */
export function methodParagraphs(run: Run): string[] {
  const { equalOdds, lottery } = run.settings;
  const paragraphs = choice(run);
  const last = [
    paragraphs.pop(),
    equalOdds && t('For the choice itself, everyone was given the panel’s average risk.'),
    othersSentence(run),
    lottery === undefined || !run.lottery
      ? t('Among volunteers who would serve equally well, the choice was made by lot.')
      : t('The final set was drawn by lot among sets whose loss is within {share} of the best found.', {
          share: percent(lottery),
        }),
    t(
      'To test the result, the assembly was played through {count, plural, one {once more} other {another # times}}, and that gave the forecasts in this report.',
      { count: run.score.scenarios },
    ),
  ];
  return [...paragraphs, last.filter(Boolean).join(' ')];
}

export function riskSentence(source: RiskSource, ownFigures: number): string {
  return say(
    sentences(
      source.kind === 'rate'
        ? msg('Everyone was given the same risk of dropping out, {risk}.', { risk: percent(source.rate) })
        : source.kind === 'column'
          ? msg('Each person’s risk of dropping out was supplied by the organiser, with the roster.')
          : msg('Each person’s risk of dropping out was estimated from who left past assemblies.'),
      msg('A risk is the chance that someone who has a seat leaves it for good, at any time before the assembly ends.'),
      source.kind === 'rate' && msg('For comparison, assemblies usually lose about one panelist in ten.'),
      ownFigures > 0 &&
        msg('The organiser set another figure for {ownFigures, plural, one {# person} other {# people}}.', {
          ownFigures,
        }),
    ),
  );
}
