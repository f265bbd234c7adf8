import type { AssemblyData, Group, Roster } from '../../src-shared/assembly.ts';
import { AUDIT_FILES } from '../../src-shared/calls/report.ts';
import type { AuditFile, ReportView, ShellCommand } from '../../src-shared/calls/report.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import type { Run } from '../../src-shared/run.ts';
import type { EncodedFile } from '../../src-shared/views.ts';
import { withoutPersonalDetails } from '../sheets/export/anonymous.ts';
import { writeTable, writeWorkbook } from '../sheets/write.ts';
import type { Store } from '../store/store.ts';
import { checked } from './checks.ts';
import { asChosen } from './chosen-panel.ts';
import { earlierLotteries } from './earlier-lotteries.ts';
import { expectedDropouts } from './expected-dropouts.ts';
import { encode, fileName } from './exports.ts';
import { headCounts } from './head-counts.ts';
import { optionsFor, shellCommand } from './repeat-command.ts';
import { currentData } from './risk.ts';
import { isStale } from './staleness.ts';

/** Letters, digits and hyphens only, so that the command can be typed from paper into any shell. */
export function fileStem(assemblyName: string): string {
  const words = fileName(assemblyName)
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.join('-') ?? 'assembly';
}

function fileNames(assemblyName: string): Record<AuditFile, string> {
  const stem = fileStem(assemblyName);
  return {
    workbook: `${stem}-audit.xlsx`,
    'draw-quotas': `${stem}-drawing-quotas.xlsx`,
    'extra-quotas': `${stem}-extra-quotas.xlsx`,
  };
}

function planQuotas({ settings }: Run): Partial<Record<AuditFile, Group[]>> {
  return { 'draw-quotas': settings.drawQuotas, 'extra-quotas': settings.extraQuotas };
}

function hasPersonalIds({ roles, people }: Roster): boolean {
  if (roles.id === null) return false;
  if ([...roles.name, ...roles.contact].includes(roles.id)) return true;
  // An e-mail address, a telephone number, or words without a digit.
  return people.some(({ id }) => /@|^[+0][\d ()-]{9,}$|^\D{4,}$/.test(id));
}

function latestRun(store: Store, assemblyId: string): Run {
  const run = store.runs.latest(assemblyId);
  if (run) return run;
  throw new Refusal(error('no-alternates', 'There is no choice to report on yet. Choose the alternates first.'));
}

function inputOf(data: AssemblyData, run: Run): ReportView['input'] {
  const { groups, profiles, probabilities } = checked(data);
  const chosen = new Set([...run.alternates, ...(run.extras ?? [])]);
  const overridden = new Set(data.overrides?.map(({ personId }) => personId));
  const counted = groups.map((group) => ({ ...group, chosen: 0 }));
  const risks: number[] = [];
  data.roster.people.forEach(({ id, standing, dropped }, index) => {
    if (chosen.has(id)) for (const group of profiles[index] ?? []) counted[group].chosen++;
    if (standing === 'panel') risks.push(dropped ? 1 : (probabilities[index] ?? 0));
  });
  return {
    ...headCounts(data.roster),
    groups: counted,
    expectedDropouts: expectedDropouts(risks),
    ownFigures: data.roster.people.filter(({ id }) => overridden.has(id)).length,
  };
}

export function reportView(store: Store, assemblyId: string): ReportView {
  const { name } = store.assemblies.get(assemblyId);
  const data = currentData(store, assemblyId);
  const run = latestRun(store, assemblyId);
  const names = fileNames(name);
  const needed = AUDIT_FILES.filter((kind) => kind === 'workbook' || planQuotas(run)[kind]);
  const commandFor = ({ settings }: Run): ShellCommand =>
    shellCommand(['understudy', 'select', names.workbook, ...optionsFor(settings, names)]);
  return {
    command: commandFor(run),
    files: needed.map((kind) => ({ kind, name: names[kind] })),
    input: isStale(run, data) ? null : inputOf(asChosen(data, run), run),
    personalIds: hasPersonalIds(data.roster),
    choices: store.runs.count(assemblyId),
    earlierLotteries: earlierLotteries(store.runs.newestFirst(assemblyId)).map((earlier) => ({
      ...earlier,
      command: isStale(earlier.run, data) ? null : commandFor(earlier.run),
    })),
  };
}

export async function auditFile(store: Store, assemblyId: string, kind: AuditFile): Promise<EncodedFile> {
  const { name } = store.assemblies.get(assemblyId);
  const data = currentData(store, assemblyId);
  const run = latestRun(store, assemblyId);
  if (isStale(run, data)) {
    const message =
      'The people, quotas or risks have changed since the choice, so these files would not repeat it. ' +
      'Take the change back, or choose again.';
    throw new Refusal(error('out-of-date', message));
  }
  const file = fileNames(name)[kind];
  if (kind === 'workbook') {
    const anonymous = withoutPersonalDetails(asChosen(data, run), run.settings);
    return encode(file, await writeWorkbook({ ...anonymous, name, run, stale: false }));
  }
  const groups = planQuotas(run)[kind];
  if (!groups) throw new Refusal(error('not-found', 'This choice was made without such quotas.'));
  const rows = groups.map(({ feature, value, min, max }) => [feature, value, min, max]);
  return encode(file, await writeTable({ name: 'Quotas', columns: ['feature', 'value', 'min', 'max'], rows }, 'xlsx'));
}
