import { countStandings } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import type { ReportView } from '../../../src-shared/routes/report.ts';
import type { Run } from '../../../src-shared/run.ts';
import { flagOf, hasEffect, SETTING_NAMES, SETTINGS } from '../../../src-shared/settings.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import { VERSION } from '../../../src-shared/version.ts';
import { AUDIT_FILES } from '../../../src-shared/views.ts';
import type { AuditFile, EncodedFile, ShellCommand } from '../../../src-shared/views.ts';
import { writeQuotas, writeWorkbook } from '../../sheets/write.ts';
import { checked } from '../../solve/checks.ts';
import type { Store } from '../../store/store.ts';
import { asChosen, inputOfRun, isStale } from '../alternates/index.ts';
import { expectedDropouts, panelRisks, presentData } from '../risk/index.ts';
import { encodeWritten, fileStem, shellCommand } from '../core/index.ts';
import { auditOf, hasPersonalIds } from './audit.ts';
import type { Audit } from './audit.ts';
import { rulingsBehind } from './rulings.ts';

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

function latestRun(store: Store, assemblyId: string): Run {
  const run = store.runs.latest(assemblyId);
  if (run) return run;
  throw new Refusal(error('no-alternates', msg('There is no choice to report on yet. Choose the alternates first.')));
}

function describeInput(data: AssemblyData, run: Run): ReportView['input'] {
  const { groups, profiles } = checked(data);
  const chosen = new Set([...run.alternates, ...(run.extras ?? [])]);
  const overridden = new Set(data.overrides?.map(({ personId }) => personId));
  const counted = groups.map((group) => ({ ...group, chosen: 0 }));
  data.roster.people.forEach(({ id }, index) => {
    if (chosen.has(id)) for (const group of profiles[index] ?? []) counted[group].chosen++;
  });
  return {
    ...countStandings(data.roster),
    groups: counted,
    expectedDropouts: expectedDropouts(panelRisks(data), run.settings.rateSpread),
    ownFigures: data.roster.people.filter(({ id }) => overridden.has(id)).length,
  };
}

export function reportView(store: Store, assemblyId: string): ReportView {
  const { name } = store.assemblies.get(assemblyId);
  const data = presentData(store, assemblyId);
  const run = latestRun(store, assemblyId);
  const names = fileNames(name);
  const needed = AUDIT_FILES.filter((kind) => kind === 'workbook' || planQuotas(run)[kind]);
  const commandFor = ({ settings }: Run, workbook = names.workbook): ShellCommand =>
    shellCommand(['understudy', 'select', workbook, ...optionsFor(settings, names)]);
  const input = inputOfRun(store, assemblyId, run);
  const audit = auditOf(store, assemblyId, run);
  return {
    command: commandFor(audit?.run ?? run),
    fingerprint: (audit?.run ?? run).fingerprint,
    needsVersion: run.version === VERSION ? null : run.version,
    repeatable: audit !== null,
    standIns: Boolean(audit?.standIns),
    files: needed.map((kind) => ({ kind, name: names[kind] })),
    input: input && !isStale(store, assemblyId, run) ? describeInput(asChosen(input, run), run) : null,
    personalIds: hasPersonalIds(data.roster),
    choices: store.runs.count(assemblyId),
    rulings: rulingsBehind(store.runs.newestFirst(assemblyId), data.roster.people),
    earlierLotteries: earlierLotteries(store.runs.newestFirst(assemblyId)).map((earlier, index) => {
      const own = auditOf(store, assemblyId, earlier.run);
      const file = own && audit && canShareWorkbook(own, audit) ? undefined : lotteryFile(name, index);
      return { ...earlier, file, command: own && commandFor(own.run, file) };
    }),
  };
}

/** Someone who was ruled out and has been left out is only in the workbook of a run that names them. */
function canShareWorkbook(earlier: Audit, latest: Audit): boolean {
  const there = new Set(latest.data.roster.people.map(({ id }) => id));
  return (
    earlier.run.fingerprint === latest.run.fingerprint && earlier.data.roster.people.every(({ id }) => there.has(id))
  );
}

function lotteryFile(assemblyName: string, index: number): string {
  return `${fileStem(assemblyName)}-lottery-${index + 1}.xlsx`;
}

export async function auditFile(
  store: Store,
  { assemblyId, kind, lottery }: ValidRequest<'report.file'>,
): Promise<EncodedFile> {
  const { name } = store.assemblies.get(assemblyId);
  const run =
    lottery === undefined
      ? latestRun(store, assemblyId)
      : earlierLotteries(store.runs.newestFirst(assemblyId))[lottery]?.run;
  if (!run) throw new Refusal(error('not-found', msg('There was no such lottery.')));
  const audit = auditOf(store, assemblyId, run);
  if (!audit) {
    const message = msg(
      'The people, quotas or risks have changed since the choice, or ids were erased, so these files would not repeat it. Take the change back, or choose again.',
    );
    throw new Refusal(error('out-of-date', message));
  }
  const file = lottery === undefined ? fileNames(name)[kind] : lotteryFile(name, lottery);
  if (kind === 'workbook') {
    return encodeWritten(file, (warnings) =>
      writeWorkbook({ ...audit.data, anonymous: true, name, run: audit.run, stale: false }, warnings),
    );
  }
  const groups = planQuotas(run)[kind];
  if (!groups) throw new Refusal(error('not-found', msg('This choice was made without such quotas.')));
  return encodeWritten(file, (warnings) => writeQuotas(groups, warnings));
}

/** By the name of each of the report's workbooks that has any. */
export function runStandIns(store: Store, assemblyId: string): [string, ReadonlyMap<string, string>][] {
  const run = store.runs.latest(assemblyId);
  if (!run) return [];
  const { files, earlierLotteries } = reportView(store, assemblyId);
  return [{ run, file: files[0].name }, ...earlierLotteries].flatMap(({ run: one, file }) => {
    const standIns = auditOf(store, assemblyId, one)?.standIns;
    return file && standIns ? [[file, standIns]] : [];
  });
}

interface EarlierLottery {
  run: Run;
  /** How many of the latest run's alternates it drew. */
  drew: number;
}

/**
 * Replacing an alternate is a new run that keeps the others. This follows those who were kept back to the lotteries
 * that drew them, and gives the oldest first.
 */
export function earlierLotteries(newestFirst: Iterable<Run>): EarlierLottery[] {
  const found: EarlierLottery[] = [];
  let followed: string[] | undefined;
  for (const run of newestFirst) {
    const { alternates, lottery, settings } = run;
    const chosen = followed?.filter((id) => alternates.includes(id)) ?? alternates;
    const kept = chosen.filter((id) => settings.keep?.includes(id));
    const drew = chosen.length - kept.length;
    if (followed && lottery && drew > 0) found.unshift({ run, drew });
    if (kept.length === 0) break;
    followed = kept;
  }
  return found;
}

/** As the command line reads a list: an id with a comma or a double quote goes in double quotes. */
function idList(ids: string[]): string {
  return ids.map((id) => (/[,"]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id)).join(',');
}

/** The options of `understudy select` that ask for exactly these settings. `files` hold the quotas, by their flags. */
export function optionsFor(settings: RunSettings, files: Record<string, string>): string[] {
  return SETTING_NAMES.filter((name) => hasEffect(name, settings)).flatMap((name) => {
    const [flag, value, { takes }] = [flagOf(name), settings[name], SETTINGS[name]];
    if (value === undefined || value === false || value === SETTINGS.plan.usual) return [];
    if (takes === 'switch') return [flag];
    // Whoever is kept and is on the workbook's panel keeps their seat, so `keepSeats` needs no flag.
    const word =
      takes === 'ids' ? idList(value as string[]) : takes === 'quotas' ? files[flag.slice(2)] : String(value);
    return word === '' ? [] : [flag, word];
  });
}
