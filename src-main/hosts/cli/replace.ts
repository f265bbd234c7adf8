import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { replaceDropouts } from '../../services/replace.ts';
import { saveTable } from '../../services/result-files.ts';
import { solve } from './roster-command.ts';
import type { RosterOptions } from './roster-command.ts';
import { counted, layOut, peopleTable } from './tables.ts';
import type { Report } from './terminal.ts';

export interface ReplaceOptions extends RosterOptions {
  ids: string[];
  dropped?: string[];
  seated?: string[];
}

function headline(calls: number, vacant: number): string {
  if (vacant === 0) return 'No seat is vacant, so there is nobody to call.';
  const seats = counted(vacant, 'vacant seat');
  if (calls === 0) return `Call nobody for the ${seats}: no waiting alternate would bring the quotas closer.`;
  return `Call ${counted(calls, 'alternate')} for the ${seats}.`;
}

export function replace(options: ReplaceOptions): Promise<Report> {
  const { ids, dropped = [], seated = [], seed } = options;
  return solve(options, async (jobs, { data }) => {
    const { roster } = data;
    if (!options.dropped && !roster.people.some((person) => person.dropped)) {
      throw new Refusal(error('wrong-call', 'The roster marks nobody as dropped. Name the dropouts with --dropped.'));
    }
    const { call, before, after, problems, ...rest } = await replaceDropouts(jobs, data, {
      ids,
      dropped,
      seated,
      seed,
    });
    const groups = data.groups.map((group, index) => ({ ...group, now: before[index], after: after[index] }));
    const missed = groups.filter((group) => group.after < group.min || group.after > group.max);
    return {
      fields: { replacements: call, ...rest, groups },
      lines: [
        headline(call.length, rest.vacant),
        ...layOut(peopleTable(roster, call, [...roster.roles.name, ...roster.roles.contact])),
        '',
        `That leaves ${groups.length - missed.length} of your ${counted(groups.length, 'quota')} met.`,
        ...layOut({
          columns: ['Missed quota', 'min', 'max', 'seats'],
          rows: missed.map((group) => [`${group.feature}: ${group.value}`, group.min, group.max, group.after]),
        }),
        '',
        `Seed ${rest.seed}, linear deviation ${rest.deviation.toFixed(4)}.`,
      ],
      problems,
      save: (path) => saveTable(path, { name: 'To call', ...peopleTable(roster, call, roster.columns) }),
    };
  });
}
