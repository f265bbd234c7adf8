import { DEFAULT_RISK, EMPTY_ROSTER } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Person, Roster } from '../../../src-shared/assembly.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Study } from '../../../src-shared/routes/core.ts';
import type { Draw, DrawRecord, DrawSettings, NumberedDraw } from '../../../src-shared/routes/draw.ts';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { addColumn } from '../../sheets/export/as-used.ts';
import { matchKey } from '../../sheets/match-key.ts';
import { writeDrawWorkbook } from '../../sheets/write.ts';
import type { Store } from '../../store/store.ts';
import { encode, fileStem, shellCommand } from '../core/index.ts';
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
    const [housed, heading] = addColumn(
      roster,
      ['Household', 'Household number'],
      'last',
      ({ id }) => homes.get(id) ?? '',
    );
    roster = { ...housed, roles: { ...housed.roles, household: [heading] } };
  }
  return { roster, groups, dropout: { kind: 'rate', rate: DEFAULT_RISK } };
}

function fileOf(store: Store, assemblyId: string, { staying, draws }: NumberedDraw): string {
  return `${fileStem(store.assemblies.get(assemblyId).name)}-${staying ? `refill-${draws}` : 'draw'}.xlsx`;
}

function recordOf(
  store: Store,
  assemblyId: string,
  study: Study<Partial<DrawSettings>, NumberedDraw>,
  drawsInAll: number,
): DrawRecord {
  const { size, lot, staying, fingerprint } = study.result;
  const [file, data] = [fileOf(store, assemblyId, study.result), asEntered(study.result)];
  const repeatable =
    lot && (staying ? refillFingerprint(data, size) : drawFingerprint(entering(data), size)) === fingerprint;
  const words = [
    'understudy',
    'draw',
    file,
    '--size',
    String(size),
    ...(staying ? ['--fill'] : []),
    '--seed',
    String(lot?.seed),
  ];
  return { ...study, repeat: repeatable ? { file, command: shellCommand(words) } : null, drawsInAll };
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
  if (!study) throw new Refusal(error('no-draw', 'There is no such draw to save yet. Draw first.'));
  const { result, version } = study;
  return encode(fileOf(store, assemblyId, result), await writeDrawWorkbook(asEntered(result), result, version));
}
