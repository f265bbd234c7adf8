// What the screens and the report both say of a run.
import { msg, sentences } from '../../../src-shared/language/message.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import type { Basis } from '../../../src-shared/routes/analyses.ts';
import type { AlternatesLottery, Run } from '../../../src-shared/run.ts';
import { percent } from '../../wording.ts';

/** What was assumed of those who help the panel. Empty if there are none. */
export function othersSentence({ alternates, extras, panel, settings }: Run): string {
  if ((extras ?? alternates).length === 0) return '';
  return assumedOfOthers({ ...settings, alternatesDropOut: settings.alternatesDropOut || panel !== undefined });
}

export function assumedOfOthers({ alternatesDropOut, alternateRate }: Basis): string {
  if (alternateRate !== undefined)
    return t('Those who are chosen may drop out too, each with a risk of {risk}.', { risk: percent(alternateRate) });
  return alternatesDropOut
    ? t('Those who are chosen may drop out too, with their own risks.')
    : t('Those who are chosen are assumed to come.');
}

export function lotterySentence({ trades, chances }: AlternatesLottery): string {
  const { people, smallestChance, largestChance } = trades[trades.length - 1];
  const [least, most] = [
    smallestChance < 0.0005 ? `<${percent(0.001)}` : percent(smallestChance),
    percent(largestChance),
  ];
  const pool = Object.keys(chances).length;
  return say(
    sentences(
      msg('The alternates were drawn by lot.'),
      least === most
        ? msg(
            '{people, number} of the {pool, plural, one {# volunteer} other {# volunteers}} had a chance of {most}.',
            { people, pool, most },
          )
        : msg(
            '{people, number} of the {pool, plural, one {# volunteer} other {# volunteers}} had a chance, from {least} to {most}.',
            { people, pool, least, most },
          ),
    ),
  );
}
