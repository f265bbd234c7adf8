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

/** An adopted draw is stored a second time, so that a later draw that is not adopted does not hide it. */
export const DRAW_KINDS = { latest: 'draw', adopted: 'adopted-draw' } as const;
type Which = keyof typeof DRAW_KINDS;

export function storedDraw(store: Store, assemblyId: string, which: Which): Study<DrawSettings, NumberedDraw> | null {
  return store.studies.latest(assemblyId, DRAW_KINDS[which]);
}

/** An assembly of just what the draw knew: ids, groups, and a number for each shared household. */
function asEntered({ groups, entrants, lot }: Draw): AssemblyData {
  const features = [...Map.groupBy(groups, ({ feature }) => matchKey(feature)).values()];
  const drawn = new Set(lot?.panel);
  const people = entrants.map(({ id, groups: own }): Person => {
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

function fileOf(store: Store, assemblyId: string): string {
  return `${fileStem(store.assemblies.get(assemblyId).name)}-draw.xlsx`;
}

export function drawRecord(store: Store, assemblyId: string, which: Which): DrawRecord | null {
  const file = fileOf(store, assemblyId);
  const study = storedDraw(store, assemblyId, which);
  if (!study) return null;
  const { size, lot, fingerprint } = study.result;
  const repeatable = lot && drawFingerprint(entering(asEntered(study.result)), size) === fingerprint;
  const words = ['understudy', 'draw', file, '--size', String(size), '--seed', String(lot?.seed)];
  return {
    ...study,
    repeat: repeatable ? { file, command: shellCommand(words) } : null,
    drawsInAll: storedDraw(store, assemblyId, 'latest')?.result.draws ?? 0,
  };
}

export async function drawFile(store: Store, assemblyId: string, which: Which): Promise<EncodedFile> {
  const file = fileOf(store, assemblyId);
  const study = storedDraw(store, assemblyId, which);
  if (!study) throw new Refusal(error('no-draw', 'There is no draw to save yet. Draw the panel first.'));
  return encode(file, await writeDrawWorkbook(asEntered(study.result), study.result, study.version));
}
