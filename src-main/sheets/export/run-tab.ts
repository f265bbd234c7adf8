import type { Roster } from '../../../src-shared/assembly.ts';
import type { Run } from '../../../src-shared/run.ts';
import { SETTING_NAMES, SETTINGS } from '../../../src-shared/settings.ts';
import type { SettingName } from '../../../src-shared/settings.ts';
import { VERSION } from '../../../src-shared/version.ts';
import type { ExportRequest } from '../requests.ts';
import { addColumn } from './as-used.ts';
import { COLUMN_NOTES_TITLE } from './column-notes.ts';
import { notesTab } from './xlsx.ts';
import type { Tab, Value } from './xlsx.ts';

type Line = [string, Value];

const OUT_OF_DATE =
  'The people, quotas or dropout risks have changed since these alternates were chosen. The figures below are from ' +
  'before the change, and this workbook will not repeat the choice. Choose the alternates again.';

const NO_LOTTERY =
  'Chosen for robustness. That gives up the equal chances of a lottery, and favours people who look reliable.';

function rounded(number: number, digits: number): number {
  return Number(number.toFixed(digits));
}

function outcome({ alternates, extras, panel, groups, score, without }: Run): Line[] {
  const [chosen, kind] = extras ? [extras, 'Extra panelists'] : [alternates, 'Alternates'];
  const both = (of: number, none: number, digits: number): Value =>
    chosen.length === 0
      ? rounded(of, digits)
      : `${rounded(of, digits)} with these ${kind.toLowerCase()}; ${rounded(none, digits)} with none`;
  return [
    ...(panel ? [['Panel', NO_LOTTERY] satisfies Line] : []),
    [`${kind} chosen`, chosen.length],
    [`Quotas met, of ${groups.length}`, both(score.quotasMet, without.quotasMet, 1)],
    ['Seats short', both(score.seatsShort, without.seatsShort, 1)],
    ['Loss', both(score.loss.mean, without.loss.mean, 4)],
    ['Standard error of the loss', rounded(score.loss.standardError, 4)],
  ];
}

/** Null for a setting that was not used. */
function cellFor(name: SettingName, { settings, scenarios, score }: Run): Value {
  const value = { ...settings, scenarios, testScenarios: score.scenarios }[name];
  // As text: a spreadsheet keeps only 15 digits of a number.
  if (name === 'seed') return String(value);
  if (name === 'alternatesDropOut')
    return value && settings.alternateRate === undefined ? 'With their own risks' : null;
  if (typeof value === 'boolean') return value ? 'Yes' : null;
  if (!Array.isArray(value)) return value === SETTINGS.plan.usual ? null : (value ?? null);
  const items = value.map((one) =>
    typeof one === 'string' ? one : `${one.feature} ${one.value}: ${one.min} to ${one.max}`,
  );
  return items.join('; ') || null;
}

function settings(run: Run): Line[] {
  const labelOf = (name: SettingName): string =>
    name === 'budget' && run.extras ? 'Extras asked for' : SETTINGS[name].label;
  const lines: Line[] = [
    ...SETTING_NAMES.map((name): Line => [labelOf(name), cellFor(name, run)]),
    ['Sets in the lottery', run.lottery?.sets ?? null],
    ['Cut short', run.interrupted && `Yes (${run.interrupted}), so the same seed may give other people.`],
    ['Chosen at', `${run.createdAt.slice(0, 16).replace('T', ' ')} UTC`],
    ['Understudy version', run.version],
    ['Version needed', run.version === VERSION ? null : `Only Understudy ${run.version} repeats this choice.`],
    ['Fingerprint of the input', run.fingerprint],
  ];
  return lines.filter(([, value]) => value !== null);
}

function describeRisk({ roster, dropout, overrides = [] }: ExportRequest): Line[] {
  const source =
    dropout.kind === 'history'
      ? `Estimated from past assemblies${dropout.plain ? ', by the plain fit' : ''}`
      : dropout.kind === 'column'
        ? `From the column “${dropout.column}”`
        : `${rounded(dropout.rate * 100, 6)}% for everyone`;
  const overridden = new Set(overrides.map(({ personId }) => personId));
  const own = roster.people.filter(({ id }) => overridden.has(id)).length;
  const lines: Line[] = [['Dropout risk', source]];
  if (own > 0) lines.push(['People given a risk of their own', own]);
  return lines;
}

export function withLotteryChances(roster: Roster, run: Run | null): Roster {
  if (!run?.lottery) return roster;
  const chances = new Map(Object.entries(run.lottery.chances).map(([id, chance]) => [id, String(rounded(chance, 6))]));
  return addColumn(roster, ['Chance in the lottery'], 'last', ({ id }) => chances.get(id) ?? '')[0];
}

/** What was chosen and how, and what the reader needs to know about the other tabs. */
export function runTab(request: ExportRequest, columnNotes: Line[]): Tab {
  const { name, roster, run, stale, changed } = request;
  const heads = (standing: string): number => roster.people.filter((person) => person.standing === standing).length;
  const assembly: Line[] = [
    ['Assembly', name],
    ['On the panel', heads('panel')],
    ['In the pool, with the alternates', heads('pool')],
    ...describeRisk(request),
  ];
  const choice = run
    ? [
        { title: 'What to expect after dropouts', lines: outcome(run) },
        { title: 'How the alternates were chosen', lines: settings(run) },
      ]
    : [];
  if (!run) assembly.push(['Alternates', 'None chosen yet']);
  if (stale) assembly.push(['Out of date', OUT_OF_DATE]);
  if (changed)
    assembly.push(
      ['People who have left, declined or joined since the choice', changed],
      ['To repeat it', 'Use the workbook that goes with the report.'],
    );
  return notesTab('About this run', [
    { title: 'Understudy', lines: assembly },
    ...choice,
    { title: COLUMN_NOTES_TITLE, lines: columnNotes },
  ]);
}
