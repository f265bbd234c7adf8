import { DEFAULT_RISK, EMPTY_ROSTER } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Person, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Study } from '../../../src-shared/routes/core.ts';
import type { Draw, DrawRecord, DrawSettings, NumberedDraw } from '../../../src-shared/routes/draw.ts';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { addColumn, HOUSEHOLD_HEADINGS } from '../../sheets/export/as-used.ts';
import { matchKey } from '../../sheets/match-key.ts';
import { personalIdTest, standIns } from '../../sheets/people/pseudonyms.ts';
import { writeDrawWorkbook, writePanelList } from '../../sheets/write.ts';
import type { Store } from '../../store/store.ts';
import { encodeWritten, fileStem, shellCommand } from '../core/index.ts';
import { drawFingerprint, entering } from './draw.ts';
import { refillFingerprint } from './refill.ts';

/** An adopted draw is stored a second time, so that a later draw that is not adopted does not hide it. */
export const DRAW_KINDS = { latest: 'draw', adopted: 'adopted-draw' } as const;
type Which = keyof typeof DRAW_KINDS;

export function storedDraw(store: Store, assemblyId: string, which: Which): Study<DrawSettings, NumberedDraw> | null {
  return store.studies.latest(assemblyId, DRAW_KINDS[which]);
}

/** An assembly of just what the draw knew: ids, groups, and a number for each shared household. */
function asEntered({ groups, entrants, staying, lot }: Draw): AssemblyData {
  const features = [...Map.groupBy(groups, ({ feature }) => matchKey(feature)).values()];
  // A refill is repeated from the panel that it started with.
  const drawn = new Set(staying?.map(({ id }) => id) ?? lot?.panel);
  const people = [...(staying ?? []), ...entrants].map(({ id, groups: own }): Person => {
    const theirs = own.map((group) => groups[group]);
    const cells = features.map((members) => theirs.find((group) => members.includes(group))?.value ?? '');
    return { id, cells, standing: drawn.has(id) ? 'panel' : 'pool', dropped: false, listed: false, place: {} };
  });
  let roster: Roster = { ...EMPTY_ROSTER, columns: features.map(([{ feature }]) => feature), people };
  const homes = new Map(
    entrants.flatMap(({ id, household }) => (household === undefined ? [] : [[id, `H${household + 1}`]])),
  );
  if (homes.size > 0) {
    const [housed, heading] = addColumn(roster, HOUSEHOLD_HEADINGS, 'last', ({ id }) => homes.get(id) ?? '');
    roster = { ...housed, roles: { ...housed.roles, household: [heading] } };
  }
  return { roster, groups, dropout: { kind: 'rate', rate: DEFAULT_RISK } };
}

function fingerprintOf(draw: Draw): string {
  const data = asEntered(draw);
  return draw.staying ? refillFingerprint(data, draw.size) : drawFingerprint(entering(data), draw.size);
}

/** Null where the draw's own ids will do. The entrants are stored in the order that the lot took, which outlasts an erasure. */
function standInsFor(draw: Draw): Map<string, string> | null {
  const ids = [...draw.entrants, ...(draw.staying ?? [])].map(({ id }) => id);
  return ids.some(personalIdTest(ids)) || fingerprintOf(draw) !== draw.fingerprint ? standIns(ids, 'entrant') : null;
}

/** The draw as its file has it, and as the command repeats it. */
function forAuditor(draw: NumberedDraw): NumberedDraw {
  const renamed = standInsFor(draw);
  if (!renamed) return draw;
  const rename = (id: string): string => renamed.get(id) as string;
  const named = {
    ...draw,
    entrants: draw.entrants.map((one) => ({ ...one, id: rename(one.id) })),
    staying: draw.staying?.map((one) => ({ ...one, id: rename(one.id) })),
    lot: draw.lot && { ...draw.lot, panel: draw.lot.panel.map(rename) },
  };
  return { ...named, fingerprint: fingerprintOf(named) };
}

/** The same in every language, as the command that repeats the draw names it. */
function fileOf(store: Store, assemblyId: string, { staying, draws }: NumberedDraw): string {
  return `${fileStem(store.assemblies.get(assemblyId).name)}-${staying ? `refill-${draws}` : 'draw'}.xlsx`;
}

function recordOf(
  store: Store,
  assemblyId: string,
  study: Study<Partial<DrawSettings>, NumberedDraw>,
  drawsInAll: number,
): DrawRecord {
  const { size, lot, staying, rule, effort, list } = study.result;
  const [file, audited] = [fileOf(store, assemblyId, study.result), forAuditor(study.result)];
  const words = [
    ...['understudy', 'draw', file, '--size', String(size)],
    ...(staying ? ['--fill'] : []),
    ...(rule === 'balanced' ? ['--rule', rule] : []),
    ...(effort === 'thorough' ? ['--effort', effort] : []),
    ...(list
      ? ['--panels', String(list.panels.length), '--number', String(lot?.number)]
      : ['--seed', String(lot?.seed)]),
  ];
  const standInFingerprint = audited === study.result ? null : audited.fingerprint;
  return { ...study, repeat: lot && { file, command: shellCommand(words) }, standInFingerprint, drawsInAll };
}

export function drawRecord(store: Store, assemblyId: string, which: Which): DrawRecord | null {
  const { id } = store.assemblies.get(assemblyId);
  const study = storedDraw(store, id, which);
  return study && recordOf(store, id, study, storedDraw(store, id, 'latest')?.result.draws ?? 0);
}

export function refillRounds(store: Store, assemblyId: string): DrawRecord[] {
  const rounds = [...store.studies.newestFirst<Partial<DrawSettings>, NumberedDraw>(assemblyId, 'refill')].reverse();
  return rounds.map((round) => recordOf(store, assemblyId, round, rounds.length));
}

export async function drawFile(
  store: Store,
  assemblyId: string,
  study?: Study<unknown, NumberedDraw> | null,
): Promise<EncodedFile> {
  if (!study) throw new Refusal(error('no-draw', msg('There is no such draw to save yet. Draw first.')));
  const draw = forAuditor(study.result);
  return encodeWritten(fileOf(store, assemblyId, draw), (warnings) =>
    writeDrawWorkbook({ ...asEntered(draw), anonymous: true }, draw, study.version, warnings),
  );
}

export function listFile(
  store: Store,
  assemblyId: string,
  study: Study<unknown, NumberedDraw> | null,
): Promise<EncodedFile> {
  const list = study?.result.list;
  if (!list) throw new Refusal(error('no-draw', msg('There is no list of panels to publish yet. Make one first.')));
  const assembly = fileStem(store.assemblies.get(assemblyId).name);
  const name = t(/* The name of a file, for a list of panels */ '{assembly}-list.xlsx', { assembly });
  return encodeWritten(name, (warnings) => writePanelList(list, 'xlsx', study.version, warnings));
}

/** By the name of each file that has any: that of the adopted draw, or else of the latest, and those of the refills. */
export function drawStandIns(store: Store, assemblyId: string): [string, ReadonlyMap<string, string>][] {
  const draw = storedDraw(store, assemblyId, 'adopted') ?? storedDraw(store, assemblyId, 'latest');
  return [...(draw ? [draw] : []), ...refillRounds(store, assemblyId)].flatMap(({ result }) => {
    const renamed = standInsFor(result);
    return renamed ? [[fileOf(store, assemblyId, result), renamed]] : [];
  });
}
