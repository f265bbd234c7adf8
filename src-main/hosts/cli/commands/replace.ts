import { error, Refusal } from '../../../../src-shared/problems/problem.ts';
import type { Widening } from '../../../../src-shared/record.ts';
import { replaceDropouts } from '../../../features/meetings/index.ts';
import { saveTable } from '../../../features/report/index.ts';
import { counted } from '../counted.ts';
import { solve } from '../roster-command.ts';
import type { RosterOptions } from '../roster-command.ts';
import { layOut, peopleTable } from '../tables.ts';
import type { Report } from '../terminal.ts';

export interface ReplaceOptions extends RosterOptions, Partial<Widening> {
  ids: string[];
  dropped?: string[];
  seated?: string[];
  exclude?: string[];
}

function headline(calls: number, outsiders: number, vacant: number): string {
  if (vacant === 0) return 'No seat is vacant, so there is nobody to call.';
  const who = [
    calls > outsiders && counted(calls - outsiders, 'alternate'),
    outsiders > 0 && `${counted(outsiders, 'volunteer')} from the rest of the pool`,
  ].filter(Boolean);
  return `Call ${who.join(' and ') || 'nobody'} for the ${counted(vacant, 'vacant seat')}.`;
}

/** Why seats stay empty, and which options could still help. */
function remedies(
  { fillEverySeat, fromPool }: ReplaceOptions,
  empty: number,
  waiting: boolean,
  missed: boolean,
): string[] {
  const harmful = !fillEverySeat && (waiting || fromPool);
  const reason = harmful ? 'nobody else could take one without harm to the quotas' : 'there is nobody else to call';
  return [
    empty > 0 && `${counted(empty, 'seat')} left empty: ${reason}.`,
    empty > 0 && harmful && '--fill-every-seat calls whoever does least harm.',
    !fromPool && (empty > 0 || missed) && '--from-pool also looks in the rest of the pool.',
  ].filter((line) => typeof line === 'string');
}

export default function replaceCommand(options: ReplaceOptions): Promise<Report> {
  const { ids, dropped = [], seated = [], exclude } = options;
  return solve(options, async (workers, { data }) => {
    const { roster } = data;
    if (!options.dropped && !roster.people.some((person) => person.dropped)) {
      throw new Refusal(error('wrong-call', 'The roster marks nobody as dropped. Name the dropouts with --dropped.'));
    }
    const { call, before, after, problems, ...rest } = await replaceDropouts(workers, data, {
      ...options,
      dropped,
      seated,
    });
    const groups = data.groups.map((group, index) => ({ ...group, now: before[index], after: after[index] }));
    const missed = groups.filter((group) => group.after < group.min || group.after > group.max);
    const spokenFor = new Set([...call, ...seated, ...(exclude ?? [])].map((id) => id.trim()));
    const waiting = ids.some((id) => !spokenFor.has(id.trim()));
    return {
      fields: { replacements: call, ...rest, groups },
      lines: [
        headline(call.length, rest.fromPool.length, rest.vacant),
        ...layOut(peopleTable(roster, call, [...roster.roles.name, ...roster.roles.contact])),
        '',
        `That leaves ${groups.length - missed.length} of your ${counted(groups.length, 'quota')} met.`,
        ...layOut({
          columns: ['Missed quota', 'min', 'max', 'seats'],
          rows: missed.map((group) => [`${group.feature}: ${group.value}`, group.min, group.max, group.after]),
        }),
        '',
        ...remedies(options, rest.vacant - call.length, waiting, rest.vacant > 0 && missed.length > 0),
        `Seed ${rest.seed}, linear deviation ${rest.deviation.toFixed(4)}.`,
      ],
      problems,
      save: (path) => saveTable(path, { name: 'To call', ...peopleTable(roster, call, roster.columns) }),
    };
  });
}
