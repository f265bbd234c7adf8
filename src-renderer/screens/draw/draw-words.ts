import { chanceRange, isCertain } from '../../../src-shared/chances.ts';
import { panelSizes } from '../../../src-shared/quotas.ts';
import type { Draw, DrawRecord } from '../../../src-shared/routes/draw.ts';
import type { Rule } from '../../../src-shared/settings.ts';
import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
import { counted } from '../../../src-shared/wording.ts';
import { listed, number, percent } from '../../wording.ts';

export const RULE_WORDS: Record<Rule, { title: string; hint: string; inReport: string }> = {
  leximin: {
    title: 'Raise the lowest chance',
    hint: 'The usual rule (leximin).',
    inReport:
      'The lottery makes the lowest chance of selection as high as the quotas allow, then the next lowest, and so on. This is the leximin rule of Flanigan and others (Nature, 2021).',
  },
  balanced: {
    title: 'Balance the lowest and the highest',
    hint: 'So that, where the quotas allow, nobody is sure of a seat.',
    inReport:
      'The lottery keeps both the lowest and the highest chance of selection as near the equal one as the quotas allow. This is the balanced rule, after Baharav and Flanigan (EC 2024).',
  },
};

export function describeChances({ size, entrants, staying = [], proven = true }: Draw): string {
  const { lowest, highest, atHighest } = chanceRange(entrants);
  const [from, to, equal] = [lowest, highest, (size - staying.length) / entrants.length].map(percent);
  const waiting = entrants.filter(({ unproven }) => unproven).length;
  const none = entrants.filter(({ chance }) => chance === 0).length - waiting;
  const others = none + waiting > 0;
  return [
    none > 0 &&
      `${counted(none, 'volunteer has', 'volunteers have')} no chance, as no panel with them meets the quotas.`,
    waiting > 0 &&
      `${counted(waiting, 'volunteer has', 'volunteers have')} no chance yet, as no panel with them was found.`,
    from === to
      ? `Everyone${others ? ' else' : ''} has a chance of ${from}.`
      : `${others ? 'The others’ chances' : 'Chances'} run from ${from} to ${to}; with no quotas, each would be ${equal}.`,
    proven &&
      isCertain(highest) &&
      `${counted(atHighest, 'person is', 'people are')} certain of a seat, as volunteers like them are scarce.`,
    !proven && isCertain(highest) && `${counted(atHighest, 'person is', 'people are')} certain of a seat.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function seedFacts({ result: { lot, list }, settings }: DrawRecord): string[][] {
  if (list) {
    const picked = lot ? [['Number drawn', `${lot.number}, typed in by the organiser`]] : [];
    return [
      ['List', `${counted(list.panels.length, 'panel')}, numbered from 0`],
      ['Fingerprint of the list', list.fingerprint],
      ...picked,
    ];
  }
  const origin = settings.seed === undefined ? 'made by Understudy' : 'typed in by the organiser';
  return lot ? [['Seed of the draw', `${lot.seed}, ${origin}`]] : [];
}

/** Empty unless the panel has been corrected by hand. The record tells of those who left and joined. */
export function sinceTheDraw({ lot }: Draw, people: PersonView[]): string {
  const drawn = new Set(lot?.panel);
  const now = people.filter(({ standing, moved }) => (moved?.from ?? standing) === 'panel');
  const kept = now.filter(({ id }) => drawn.has(id)).length;
  const changes = [
    drawn.size > kept &&
      `${number(drawn.size - kept)} of those drawn ${drawn.size - kept === 1 ? 'is' : 'are'} no longer on it`,
    now.length > kept &&
      `${counted(now.length - kept, 'person has', 'people have')} joined who ${now.length - kept === 1 ? 'was' : 'were'} not drawn`,
  ].filter((change) => change !== false);
  return changes.length > 0 ? `The panel has been changed since: ${listed(changes)}.` : '';
}

/** The size that the assembly's quotas are meant for: that of their shares or of its panel, if they allow it. */
export function sizeMeant({ groups, panel, size }: AssemblyView): number {
  const { least, most, likely } = panelSizes(groups);
  return [size ?? 0, panel].find((seats) => seats >= least && seats <= most) ?? likely;
}

export function describeRound({ lot, entrants }: Draw): string {
  return `${counted(lot?.panel.length ?? 0, 'seat')} drawn among ${counted(entrants.length, 'volunteer')}`;
}
