import type { Roster } from '../../../../src-shared/assembly.ts';
import { chanceRange } from '../../../../src-shared/chances.ts';
import { warning } from '../../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../../src-shared/problems/problem.ts';
import type { Draw, DrawSettings } from '../../../../src-shared/routes/draw.ts';
import { VERSION } from '../../../../src-shared/version.ts';
import { draw, listedIds, refill, withDrawnPanel, withoutExcluded } from '../../../features/draw/index.ts';
import { saveDraw } from '../../../features/report/index.ts';
import { counted } from '../counted.ts';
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

function warnings({ people }: Roster, { entrants, staying, changes, lot, problems = [] }: Draw): Problem[] {
  const places = new Map(people.map(({ id, place }) => [id, place]));
  const drawn = new Set(lot?.panel);
  const replaced = !staying && people.some(({ id, standing }) => standing === 'panel' && !drawn.has(id));
  return [
    ...problems,
    ...(replaced
      ? [warning('panel-ignored', 'The roster has a panel already. Its members were in the draw like everyone else.')]
      : []),
    ...changes.map(({ feature, value, min, max, was }) => {
      const change = `from ${was.min}–${was.max} to ${min}–${max}`;
      return warning('quotas-relaxed', `The quota for “${value}” (${feature}) was relaxed ${change}.`);
    }),
    ...entrants
      .filter(({ chance }) => chance === 0)
      .map(({ id, unproven }) =>
        unproven
          ? warning(
              'no-chance-yet',
              `No panel with “${id}” was found in the time allowed. There may be one.`,
              places.get(id),
            )
          : warning('no-chance', `No panel that meets the quotas can include “${id}”.`, places.get(id)),
      ),
  ];
}

function describe({ size: seats, entrants, staying, list, lot }: Draw): string[] {
  const size = seats - (staying?.length ?? 0);
  if (size === 0) return ['No seat is vacant, so nobody was drawn.'];
  const { lowest, highest } = chanceRange(entrants);
  const withChance = entrants.filter(({ chance }) => chance > 0).length;
  const who = withChance < entrants.length ? `For the ${withChance} who have one, chances` : 'Chances';
  const volunteers = counted(entrants.length, 'volunteer');
  return [
    ...(list
      ? [
          `The list has ${counted(list.panels.length, 'panel')}, numbered from 0, and the fingerprint ${list.fingerprint}.`,
        ]
      : []),
    !list
      ? `Drew ${size} of ${volunteers} by lot.`
      : lot
        ? `Panel ${lot.number} seats ${size} of ${volunteers}.`
        : 'Nobody is picked yet. Publish the list, which --out saves, and then give the number with --number N.',
    `${who} ran from ${percent(lowest)} to ${percent(highest)}. With no quotas each would be ${percent(size / entrants.length)}.`,
  ];
}

/** The JSON of a draw. Each panel holds those who stay too. */
function fieldsOf(drawn: Draw): Record<string, unknown> & { panel: string[] | null; chances: Record<string, number> } {
  const {
    size,
    entrants,
    staying,
    groups,
    changes,
    fingerprint,
    lot,
    list,
    rule,
    proven = true,
    lowestBound = 0,
    few,
  } = drawn;
  const whole = (ids: string[]): string[] => (staying ? [...staying.map(({ id }) => id), ...ids].sort() : ids);
  const byId = <Value>(values: Value[]): Record<string, Value> =>
    Object.fromEntries(entrants.map(({ id }, at) => [id, values[at]]));
  return {
    ...lot,
    panel: lot && whole(lot.panel),
    ...(staying && { drawn: lot?.panel ?? null }),
    size,
    chances: byId(entrants.map(({ chance }) => chance)),
    unreachable: entrants.filter(({ chance }) => chance === 0).map(({ id }) => id),
    ...{ rule, proven, lowestBound, few },
    ...(list && {
      list: list.panels.map((panel) => whole(panel.map((member) => entrants[member].id))),
      listFingerprint: list.fingerprint,
      counts: byId(list.counts),
      standIns: byId(list.standIns),
    }),
    groups,
    relaxed: changes,
    fingerprint,
    version: VERSION,
  };
}

export default async function drawCommand(
  options: EveryoneOptions & DrawSettings & { fill?: boolean },
): Promise<Report> {
  const { size, seed, relax, rule, effort, widen, panels, number, fill, exclude = [] } = options;
  const report = await solve(
    options,
    async (workers, reading) => {
      const data = withoutExcluded(reading.data, exclude);
      const settings = { size, seed, relax, rule, effort, widen, panels, number, standby: new Set(listedIds(data)) };
      const drawn = await (fill ? refill : draw)(workers, data, settings, showing('drawing', options));
      const { groups, fingerprint, lot, list } = drawn;
      const [fields, panel] = [fieldsOf(drawn), lot?.panel ?? []];
      const { columns, rows } = peopleTable(data.roster, panel, [
        ...data.roster.roles.name,
        ...groups.map(({ feature }) => feature),
      ]);
      return {
        fields,
        lines: [
          ...describe(drawn),
          ...layOut({
            columns: [...columns, 'Chance'],
            rows: rows.map((row, at) => [...row, percent(fields.chances[panel[at]])]),
          }),
          '',
          list
            ? `Version ${VERSION}, fingerprint ${fingerprint}. The list follows from the data alone.`
            : `Seed ${lot?.seed}, version ${VERSION}, fingerprint ${fingerprint}.`,
        ],
        problems: warnings(data.roster, drawn),
        save: (path) => saveDraw(path, withDrawnPanel(data, fields.panel ?? []), drawn),
      };
    },
    { panel: false, ignoring: [...ABOUT_THE_PANEL, 'bad-probability'] },
  );
  const widening = (report.fields as Pick<Draw, 'few'> | undefined)?.few?.widen;
  const advised = widening ? withAdvice(report, 'few-panels', `To draw with that, add --widen ${widening}.`) : report;
  const urged =
    effort === 'thorough' ? advised : withAdvice(advised, 'no-panel-found', 'To search longer, add --effort thorough.');
  return withAdvice(urged, 'smallest-relaxation', 'To draw with it, add --relax.');
}
