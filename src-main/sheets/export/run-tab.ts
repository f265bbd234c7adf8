import type { Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import type { Run } from '../../../src-shared/run.ts';
import { SETTING_NAMES, SETTINGS } from '../../../src-shared/settings.ts';
import type { SettingName } from '../../../src-shared/settings.ts';
import { VERSION } from '../../../src-shared/version.ts';
import type { ExportRequest } from '../requests.ts';
import { addColumn } from './as-used.ts';
import type { Notes } from './column-notes.ts';
import { shownAs } from './own-words.ts';
import type { TableWords } from './own-words.ts';
import type { Line, Value } from './xlsx.ts';

function rounded(number: number, digits: number): number {
  return Number(number.toFixed(digits));
}

function outcome({ alternates, extras, panel, groups, score, without }: Run): Line[] {
  const chosen = extras ?? alternates;
  const both = (of: number, none: number, digits: number): Value =>
    chosen.length === 0
      ? rounded(of, digits)
      : extras
        ? t('{some, number, ::.####} with these extra panelists; {none, number, ::.####} with none', {
            some: rounded(of, digits),
            none: rounded(none, digits),
          })
        : t('{some, number, ::.####} with these alternates; {none, number, ::.####} with none', {
            some: rounded(of, digits),
            none: rounded(none, digits),
          });
  const noLottery = t(
    'Chosen for robustness. That gives up the equal chances of a lottery, and favours people who look reliable.',
  );
  return [
    ...(panel ? [[t('Panel'), noLottery] satisfies Line] : []),
    [extras ? t('Extra panelists chosen') : t('Alternates chosen'), chosen.length],
    [t('Quotas met, of {count, number}', { count: groups.length }), both(score.quotasMet, without.quotasMet, 1)],
    [t('Seats short'), both(score.seatsShort, without.seatsShort, 1)],
    [t('Loss'), both(score.loss.mean, without.loss.mean, 4)],
    [t('Standard error of the loss'), rounded(score.loss.standardError, 4)],
  ];
}

/** Null for a setting that was not used. */
function cellFor(name: SettingName, { settings, scenarios, score }: Run): Value {
  const value = { ...settings, scenarios, testScenarios: score.scenarios }[name];
  // As text: a spreadsheet keeps only 15 digits of a number.
  if (name === 'seed') return String(value);
  if (name === 'alternatesDropOut')
    return value && settings.alternateRate === undefined ? t('With their own risks') : null;
  if (typeof value === 'boolean') return value ? t('Yes') : null;
  if (!Array.isArray(value)) return value === SETTINGS.plan.usual ? null : (value ?? null);
  const items = value.map((one) =>
    typeof one === 'string'
      ? one
      : t('{feature} {value}: {min, number} to {max, number}', {
          feature: one.feature,
          value: one.value,
          min: one.min,
          max: one.max,
        }),
  );
  return items.join('; ') || null;
}

function settings(run: Run): Line[] {
  const labelOf = (name: SettingName): string =>
    name === 'budget' && run.extras ? t('Extras asked for') : say(SETTINGS[name].label);
  const lines: Line[] = [
    ...SETTING_NAMES.map((name): Line => [labelOf(name), cellFor(name, run)]),
    [t('Sets in the lottery'), run.lottery?.sets ?? null],
    [
      t('Cut short'),
      run.interrupted &&
        t(
          'Yes ({cause, select, stopped {stopped} time {time-limit} other {out-of-memory}}), so the same seed may give other people.',
          { cause: run.interrupted === 'time-limit' ? 'time' : run.interrupted },
        ),
    ],
    [t('Chosen at'), `${run.createdAt.slice(0, 16).replace('T', ' ')} UTC`],
    [t('Understudy version'), run.version],
    [
      t('Version needed'),
      run.version === VERSION ? null : t('Only Understudy {version} repeats this choice.', { version: run.version }),
    ],
    [t('Fingerprint of the input'), run.fingerprint],
  ];
  return lines.filter(([, value]) => value !== null);
}

function describeRisk({ roster, dropout, overrides = [] }: ExportRequest, words: TableWords): Line[] {
  const source =
    dropout.kind === 'history'
      ? dropout.plain
        ? t('Estimated from past assemblies, by the plain fit')
        : t('Estimated from past assemblies')
      : dropout.kind === 'column'
        ? t('From the column “{column}”', { column: shownAs(words, dropout.column) })
        : t('{rate, number, ::percent .######} for everyone', { rate: dropout.rate });
  const overridden = new Set(overrides.map(({ personId }) => personId));
  const own = roster.people.filter(({ id }) => overridden.has(id)).length;
  const lines: Line[] = [[t('Dropout risk'), source]];
  if (own > 0) lines.push([t('People given a risk of their own'), own]);
  return lines;
}

export function withLotteryChances(roster: Roster, run: Run | null): Roster {
  if (!run?.lottery) return roster;
  const chances = new Map(Object.entries(run.lottery.chances).map(([id, chance]) => [id, String(rounded(chance, 6))]));
  return addColumn(roster, [msg('Chance in the lottery')], 'last', ({ id }) => chances.get(id) ?? '')[0];
}

/** What was chosen, and how. */
export function runNotes(request: ExportRequest, words: TableWords): Notes {
  const { name, roster, run, stale, changed } = request;
  const heads = (standing: string): number => roster.people.filter((person) => person.standing === standing).length;
  const assembly: Line[] = [
    [t('Assembly'), name],
    [t('On the panel'), heads('panel')],
    [t('In the pool, with the alternates'), heads('pool')],
    ...describeRisk(request, words),
  ];
  const choice = run
    ? [
        { title: t('What to expect after dropouts'), lines: outcome(run) },
        { title: t('How the alternates were chosen'), lines: settings(run) },
      ]
    : [];
  if (!run) assembly.push([t('Alternates'), t('None chosen yet')]);
  if (stale)
    assembly.push([
      t('Out of date'),
      t(
        'The people, quotas or dropout risks have changed since these alternates were chosen. The figures below are from before the change, and this workbook will not repeat the choice. Choose the alternates again.',
      ),
    ]);
  if (changed)
    assembly.push(
      [t('People who have left, declined or joined since the choice'), changed],
      [t('To repeat it'), t('Use the workbook that goes with the report.')],
    );
  return { name: t('About this run'), sections: [{ title: 'Understudy', lines: assembly }, ...choice] };
}
