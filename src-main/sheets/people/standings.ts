import type { Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import { aboutAll } from '../causes.ts';
import type { Finding } from '../causes.ts';
import type { Member } from './gather.ts';
import { positionOf } from './status.ts';
import type { Status } from './status.ts';

type PanelSheet = 'none' | 'list' | 'marks';

/** A sheet given as the panel that lists everybody, and marks some of them, is read by its marks. */
function isMarkedRoster(members: Member[]): boolean {
  const marks = members.map(({ listings }) => listings.panel?.panel);

  return !marks.includes(undefined) && marks.includes(true) && marks.includes(false);
}

/** What the sheets say of one person together. Where there is a panel sheet, it alone says who is on the panel. */
function combine(member: Member, panelSheet: PanelSheet, hasPanel: boolean): Status {
  const { status, listings, origin } = member;
  const { panel, pool, alternates } = listings;
  if (listings.dropped) {
    // Organisers move a dropout's row off the panel's tab, or change nothing but this one.
    const wasMoved = origin === 'dropped' || (panelSheet !== 'none' && !pool && !alternates);
    const sat = status.panel || panel !== undefined || (hasPanel && wasMoved);
    return { panel: sat, dropped: true, listed: false, leftOut: true };
  }
  const dropped = status.dropped || Boolean(panel?.dropped);
  if (panel && !listings['left-out']) {
    const seated = panel.panel || (panelSheet === 'list' && !panel.listed);
    return { panel: seated, dropped, listed: panel.listed, leftOut: panel.leftOut || (!seated && status.leftOut) };
  }
  const seated = status.panel && panelSheet === 'none' && !listings['left-out'];
  // Someone who dropped out of an earlier panel is not to be called as an alternate.
  const gone = status.panel && status.dropped && !seated;
  const leftOut = status.leftOut || gone || Boolean(listings['left-out'] || pool?.leftOut || alternates?.leftOut);
  return { panel: seated, dropped, listed: status.listed || Boolean(alternates || pool?.listed), leftOut };
}

/** Gives everybody their standing, and warns where the sheets disagree about it. */
export function settleStandings(members: Member[], problems: Finding[]): Person[] {
  const hasSheet = (role: keyof Member['listings']): boolean => members.some(({ listings }) => listings[role]);
  const panelSheet = !hasSheet('panel') ? 'none' : isMarkedRoster(members) ? 'marks' : 'list';
  const hasPanel = panelSheet !== 'none' || members.some(({ status }) => status.panel);
  const people = members.map((member): Person => {
    const { id, cells, place } = member;
    return { id, cells, ...positionOf(combine(member, panelSheet, hasPanel)), place };
  });

  const warnOfAll = (applies: (member: Member, person: Person) => boolean, word: (count: number) => Message): void => {
    const found = members.filter((member, index) => applies(member, people[index]));
    if (found.length === 0) return;
    problems.push(aboutAll(warning('sheets-disagree', word(found.length)), found));
  };
  warnOfAll(
    ({ status, listings }, { standing }) =>
      Boolean(listings.people) && status.panel && !status.leftOut && standing === 'pool',
    (count) =>
      msg(
        'Marked as selected but not on the list of the panel, and so in the pool: {count, plural, one {# person} other {# people}}. Check that list.',
        { count },
      ),
  );
  warnOfAll(
    ({ status, listings }, { standing, dropped }) =>
      Boolean(listings.people) && status.leftOut && standing === 'panel' && !dropped,
    (count) =>
      msg(
        'Marked as withdrawn or not eligible but on the list of the panel, and so kept on it: {count, plural, one {# person} other {# people}}. Check that list.',
        { count },
      ),
  );
  if (hasSheet('pool') && panelSheet !== 'none') {
    warnOfAll(
      ({ listings }, { standing }) =>
        standing === 'pool' && Boolean(listings.people) && !listings.pool && !listings.alternates,
      (count) =>
        msg(
          'Neither selected nor remaining, and kept in the pool: {count, plural, one {# person} other {# people}}. If they were removed for living with a panelist, choose the household columns.',
          { count },
        ),
    );
  }
  members.forEach(({ status, place }, index) => {
    if (!status.dropped || people[index].standing !== 'pool') return;
    const message = msg(
      'This person is marked as dropped but is not on the panel, so they stay in the pool. To leave them out, mark them as withdrawn.',
    );
    problems.push(warning('dropped-not-on-panel', message, place));
  });
  return people;
}
