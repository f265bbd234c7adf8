// The report's first page in words: what was done, and what happened. It names nobody.
import { msg, sentences } from '../../../src-shared/language/message.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import type { RobustOrigin } from '../../../src-shared/routes/analyses.ts';
import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
import type { ReportView } from '../../../src-shared/routes/report.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { AttendanceView } from '../../../src-shared/views.ts';
import { call } from '../../backend.ts';
import { featuresOf } from '../../groups.ts';
import { dayOf, listed } from '../../wording.ts';
import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
import { sinceTheDraw } from '../draw/draw-words.ts';

export interface PanelFacts {
  report: ReportView | null;
  /** The draw that was adopted. */
  draw: DrawRecord | null;
  /** Of refilling seats by lot. */
  rounds: DrawRecord[];
  robust: RobustOrigin | null;
  attendance: AttendanceView | null;
}

export async function gatherFacts({ view, key }: OpenAssembly): Promise<PanelFacts> {
  const [report, draw, rounds, robust, attendance] = await Promise.all([
    view.run && call('report.get', key),
    call('draw.record', { ...key, which: 'adopted' }),
    call('refill.rounds', key),
    call('plans.origin', key),
    view.panel > 0 ? call('attendance.get', key) : null,
  ]);
  return { report, draw, rounds, robust, attendance };
}

function howThePanelCame({ view, people }: OpenAssembly, { draw, robust }: PanelFacts): string {
  if (robust)
    return t(
      'On {day}, Understudy chose {members, number} of the panelists, with the seed {seed}, as the panel that would stay closest to the quotas after dropouts.',
      { day: dayOf(robust.createdAt), members: robust.members, seed: robust.seed },
    );
  if (!draw) return view.panel > 0 ? t('The organiser supplied the panel. It was not drawn in Understudy.') : '';
  const { size, entrants, changes } = draw.result;
  return [
    t(
      'On {day}, a panel of {size, number} was drawn by lot from {count, plural, one {# volunteer} other {# volunteers}}.',
      { day: dayOf(draw.createdAt), size, count: entrants.length },
    ),
    changes.length > 0
      ? t('{count, plural, one {# quota was} other {# quotas were}} changed for the draw.', { count: changes.length })
      : '',
    sinceTheDraw(draw.result, people),
  ].join(' ');
}

function whoWasChosen({ alternates, extras, lottery }: Run, { earlierLotteries }: ReportView): string {
  if (extras)
    return t(
      '{count, plural, =0 {No extra panelist was} one {# extra panelist was} other {# extra panelists were}} added, so that the groups most likely to lose someone have people to spare.',
      { count: extras.length },
    );
  const count = alternates.length;
  if (count === 0) return '';
  return lottery || earlierLotteries.length > 0
    ? t(
        '{count, plural, one {# alternate was} other {# alternates were}} put on standby to take any seat that falls vacant, by a lot among the volunteers who would best restore the quotas.',
        { count },
      )
    : t(
        '{count, plural, one {# alternate was} other {# alternates were}} put on standby to take any seat that falls vacant. Understudy chose the volunteers who would best restore the quotas.',
        { count },
      );
}

function rulingsSentence({ rulings: { required, ruledOut } }: ReportView): string {
  if (required + ruledOut === 0) return t('The organiser neither required nor ruled out anyone.');
  return say(
    sentences(
      required > 0 &&
        msg('The organiser required {required, plural, one {# person} other {# people}} to be chosen.', { required }),
      ruledOut > 0 && msg('The organiser ruled out {ruledOut, plural, one {# person} other {# people}}.', { ruledOut }),
    ),
  );
}

export function whatWasDone(assembly: OpenAssembly, facts: PanelFacts): string[] {
  const [{ run, groups }, { report }] = [assembly.view, facts];
  const features = listed(featuresOf(groups));
  return [
    groups.length > 0
      ? t(
          'The seats were shared out by {count, plural, one {# quota} other {# quotas}}, on {features}. A quota is the fewest and the most seats that a group should hold.',
          { count: groups.length, features },
        )
      : '',
    howThePanelCame(assembly, facts),
    run && report
      ? [
          whoWasChosen(run, report),
          report.rulings.carriedOver > 0 ? t('Not all of them were chosen at the same time.') : '',
          rulingsSentence(report),
        ].join(' ')
      : '',
  ].filter((sentence) => sentence !== '');
}

export function whatHappened({ panel, alternates, vacant, log }: AttendanceView): string[] {
  const declined = panel.filter(({ answer }) => answer === 'turned-down').length;
  // An extra who declined and was replaced is no longer listed with the panel.
  const seats = new Set(panel.map(({ person }) => person.id));
  const replaced = log.filter(
    ({ mark, undoneAt, person }) => mark === 'turned-down' && !undoneAt && person && !seats.has(person.id),
  );
  const turnedDown = declined + new Set(replaced.map(({ person }) => person?.id)).size;
  const refilled = panel.filter(({ refill }) => refill).length;
  const unwilling = alternates.filter(({ state }) => state === 'declined').length;
  const seated = alternates.filter(({ state }) => state === 'seated' || state === 'dropped');
  const dropped =
    panel.filter((one) => one.dropped).length - declined + seated.filter(({ state }) => state === 'dropped').length;
  const outsiders = seated.filter(({ fromPool }) => fromPool).length;
  const all = [
    sentences(
      turnedDown > 0 &&
        msg(
          '{declined, plural, one {# person who was offered a seat} other {# people who were offered a seat}} declined it.',
          { declined: turnedDown },
        ),
      refilled > 0 &&
        msg('{refilled, plural, one {# person was} other {# people were}} drawn by lot for a vacant seat.', {
          refilled,
        }),
    ),
    unwilling > 0 &&
      msg(
        '{unwilling, plural, one {# person who was asked to stand by or to step in} other {# people who were asked to stand by or to step in}} declined.',
        { unwilling },
      ),
    sentences(
      msg('{dropped, plural, =0 {No panelist has} one {# panelist has} other {# panelists have}} dropped out.', {
        dropped,
      }),
      seated.length > outsiders &&
        msg('{count, plural, one {# alternate has} other {# alternates have}} taken a seat.', {
          count: seated.length - outsiders,
        }),
      outsiders > 0 &&
        msg(
          '{outsiders, plural, one {# volunteer from the rest of the pool has} other {# volunteers from the rest of the pool have}} taken a seat.',
          { outsiders },
        ),
      vacant > 0 && msg('{vacant, plural, one {# seat is} other {# seats are}} vacant.', { vacant }),
    ),
  ];
  return all.flatMap((message) => (message && say(message)) || []);
}
