// Whether something that was not read looks as if it should have been. A false alarm costs only a warning.
import { anyPhrase, termWithin, wordsOf } from './vocabulary.ts';

const ON_PEOPLE =
  anyPhrase(`eligib\\w*, consent\\w*, availab\\w*, attend(ing|ance)?, (take|taking) part, participat(e|ing|ion), rsvp,
  (not |un)confirmed,   withdr\\w+, drop\\w*, declin\\w+, exclu\\w+, cancel\\w*, opt(ed)? (in|out), unsubscribed?, remove, duplicates?, spam, invalid,
  (in)?active, still interested, moved( away)?, left, conflict of interest, replace(d|ments?), selection, finished,
  (elected|politician|councillor), teilnahme\\w*, teilnehmen, einwilligung, verfugbar\\w*, zusage, absage\\w*, abbruch,
  \\d\\d (years )?(or|and) (over|older), (you|sie) (over|at least|uber|mindestens) \\d\\d, ^do you live (with)?in, ^wohnen sie in,
  ^habitez vous, ^(vives?|resides?) en, ^are you a resident, ^valid$, disponib\\w+, participer, elegibles?, asistir, asistencia, participar`);
/** A consent or a choice that is about something other than a seat. */
export const SIDE_ISSUE =
  anyPhrase(`newsletters?, marketing, mailing, photo\\w*, foto\\w*, film\\w*, videos?, media, press,
  future, updates, research, interviews?, need\\w*, requir\\w+, support, help, child\\w*, care, transport, travel, expenses,
  diet\\w*, cars?, online, school, education, university, worship, why, how, previous\\w*, before, ever, economically, boletin`);
const ON_LEAVING =
  anyPhrase(`withdr(ew|awn), (dropped|pulled|opted) out, drop out, no show, ^declined$, deceased, has died, ineligible,
  not eligible, (do not|don t) (contact|call|select), (cannot|can t|unable to|no longer) (attend|come|take part|available|interested),
  moved away, ^excluded?$, ^duplicate$, ^test( entry| submission)?$, ^spam$, ^survey preview$, abgesagt, zuruckgezogen,
  abgesprungen, ausgeschieden, verstorben, desistee?, decedee?, fallecid[oa], ^(not )?selected$, ^alternate$, ^reserve$`);
const ON_SEATS =
  anyPhrase(`quot[ae][sn]?, targets?, seats?, places, min(imum|imo)?, max(imum|imo)?, limits?, range, tolerance,
  at (least|most), sitze, platze, soll\\w*, ziel\\w*, \\w*grenze, sieges, objectifs?, cibles?, cuotas?, plazas, cupos?, objetivos?`);
/** Other tools' working figures beside the quotas. */
const WORKING = anyPhrase('suggest(ed)?, current, actual, achieved');

/** Whether a heading, a title or a tab's name speaks of who may be chosen, or of who has left. */
export function bearsOnPeople(text: string): boolean {
  const words = wordsOf(text);
  return !SIDE_ISSUE.test(words) && (ON_PEOPLE.test(words) || termWithin(text) !== null);
}

/** Whether a cell or a remark says that someone has a part, has left, or is not to be chosen. */
export function tellsOfStanding(cell: string): boolean {
  return /\p{L}{4}/u.test(cell) && ON_LEAVING.test(wordsOf(cell));
}

export function bearsOnSeats(text: string): boolean {
  const words = wordsOf(text);
  return (ON_SEATS.test(words) || /±|\+\/?-/.test(text)) && !WORKING.test(words);
}
