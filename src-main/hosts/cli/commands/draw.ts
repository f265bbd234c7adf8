import type { Roster } from '../../../../src-shared/assembly.ts';
import { warning } from '../../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../../src-shared/problems/problem.ts';
import type { Draw, DrawSettings } from '../../../../src-shared/routes/draw.ts';
import { VERSION } from '../../../../src-shared/version.ts';
import { counted } from '../../../../src-shared/wording.ts';
import { draw, listedIds, refill, withDrawnPanel, withoutExcluded } from '../../../features/draw/index.ts';
import { saveDraw } from '../../../features/report/index.ts';
import { ABOUT_THE_PANEL, solve, withAdvice } from '../roster-command.ts';
import type { RosterOptions } from '../roster-command.ts';
import { layOut, peopleTable, percent } from '../tables.ts';
import { progressShower } from '../terminal.ts';
import type { Report } from '../terminal.ts';

export interface EveryoneOptions extends RosterOptions {
  exclude?: string[];
  json?: boolean;
}

export function showing(
  stage: 'drawing' | 'simulating',
  { json }: EveryoneOptions,
): { onProgress?: (progress: { fraction: number }) => void } {
  const show = progressShower();
  return json ? {} : { onProgress: ({ fraction }) => show({ stage, fraction }) };
}

function warnings({ people }: Roster, { entrants, staying, changes, lot }: Draw): Problem[] {
  const places = new Map(people.map(({ id, place }) => [id, place]));
  const drawn = new Set(lot?.panel);
  const replaced = !staying && people.some(({ id, standing }) => standing === 'panel' && !drawn.has(id));
  return [
    ...(replaced
      ? [warning('panel-ignored', 'The roster has a panel already. Its members were in the draw like everyone else.')]
      : []),
    ...changes.map(({ feature, value, min, max, was }) => {
      const change = `from ${was.min}–${was.max} to ${min}–${max}`;
      return warning('quotas-relaxed', `The quota for “${value}” (${feature}) was relaxed ${change}.`);
    }),
    ...entrants
      .filter(({ chance }) => chance === 0)
      .map(({ id }) => warning('no-chance', `No panel that meets the quotas can include “${id}”.`, places.get(id))),
  ];
}

function describe({ size: seats, entrants, staying }: Draw): string[] {
  const size = seats - (staying?.length ?? 0);
  if (size === 0) return ['No seat is vacant, so nobody was drawn.'];
  const chances = entrants.map(({ chance }) => chance).filter((chance) => chance > 0);
  chances.sort((a, b) => a - b);
  const who =
    chances.length < entrants.length ? `For the ${chances.length} whom a panel can include, chances` : 'Chances';
  return [
    `Drew ${size} of ${counted(entrants.length, 'volunteer')} by lot.`,
    `${who} ran from ${percent(chances[0])} to ${percent(chances[chances.length - 1])}. ` +
      `With no quotas each would be ${percent(size / entrants.length)}.`,
  ];
}

export default async function drawCommand(
  options: EveryoneOptions & Pick<DrawSettings, 'size' | 'relax'> & { fill?: boolean },
): Promise<Report> {
  const { size, seed, relax, fill, exclude = [] } = options;
  const report = await solve(
    options,
    async (workers, reading) => {
      const data = withoutExcluded(reading.data, exclude);
      const settings = { size, seed, relax, standby: new Set(listedIds(data)) };
      const drawn = await (fill ? refill : draw)(workers, data, settings, showing('drawing', options));
      const { entrants, groups, changes, fingerprint, lot } = drawn;
      const panel = lot?.panel ?? [];
      const whole = [...(drawn.staying ?? []).map(({ id }) => id), ...panel].sort();
      const chances = Object.fromEntries(entrants.map(({ id, chance }) => [id, chance]));
      const unreachable = entrants.filter(({ chance }) => chance === 0).map(({ id }) => id);
      const { columns, rows } = peopleTable(data.roster, panel, [
        ...data.roster.roles.name,
        ...groups.map(({ feature }) => feature),
      ]);
      return {
        fields: {
          ...lot,
          ...(fill && { panel: whole, drawn: panel }),
          size,
          chances,
          unreachable,
          groups,
          relaxed: changes,
          fingerprint,
          version: VERSION,
        },
        lines: [
          ...describe(drawn),
          ...layOut({
            columns: [...columns, 'Chance'],
            rows: rows.map((row, at) => [...row, percent(chances[panel[at]])]),
          }),
          '',
          `Seed ${lot?.seed}, version ${VERSION}, fingerprint ${fingerprint}.`,
        ],
        problems: warnings(data.roster, drawn),
        save: (path) => saveDraw(path, withDrawnPanel(data, whole), drawn),
      };
    },
    { panel: false, ignoring: [...ABOUT_THE_PANEL, 'bad-probability'] },
  );
  return withAdvice(report, 'smallest-relaxation', 'To draw with it, add --relax.');
}
