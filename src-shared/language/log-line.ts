import type { LogEntry } from '../record.ts';
import { msg } from './message.ts';
import type { Message } from './message.ts';

/** A step of the record as a sentence. Without `names`, it says what part the person had instead of who they are. */
export function logLine({ person, mark, meeting }: LogEntry, names: boolean): Message {
  const [who, name] = names || !person ? ['named', person?.name ?? ''] : [person.part, ''];
  switch (mark) {
    case 'dropped':
      return msg(
        '{who, select, named {{name} dropped out} extra {An extra panelist dropped out} panelist {A panelist dropped out} alternate {An alternate dropped out} other {A volunteer from the pool dropped out}}',
        { who, name },
      );
    case 'seated':
      return msg(
        '{who, select, named {{name} took a seat} extra {An extra panelist took a seat} panelist {A panelist took a seat} alternate {An alternate took a seat} other {A volunteer from the pool took a seat}}',
        { who, name },
      );
    case 'declined':
      return msg(
        '{who, select, named {{name} cannot come} extra {An extra panelist cannot come} panelist {A panelist cannot come} alternate {An alternate cannot come} other {A volunteer from the pool cannot come}}',
        { who, name },
      );
    case 'confirmed':
      return msg(
        '{who, select, named {{name} confirmed their seat} extra {An extra panelist confirmed their seat} panelist {A panelist confirmed their seat} alternate {An alternate confirmed their seat} other {A volunteer from the pool confirmed their seat}}',
        { who, name },
      );
    case 'turned-down':
      return msg(
        '{who, select, named {{name} declined their seat} extra {An extra panelist declined their seat} panelist {A panelist declined their seat} alternate {An alternate declined their seat} other {A volunteer from the pool declined their seat}}',
        { who, name },
      );
    case 'agreed':
      return msg(
        '{who, select, named {{name} agreed to stand by} extra {An extra panelist agreed to stand by} panelist {A panelist agreed to stand by} alternate {An alternate agreed to stand by} other {A volunteer from the pool agreed to stand by}}',
        { who, name },
      );
    case 'no-answer':
      return msg(
        '{who, select, named {{name} has not answered yet} extra {An extra panelist has not answered yet} panelist {A panelist has not answered yet} alternate {An alternate has not answered yet} other {A volunteer from the pool has not answered yet}}',
        { who, name },
      );
    case 'drawn':
      return msg(
        '{who, select, named {{name} was drawn for a vacant seat} extra {An extra panelist was drawn for a vacant seat} panelist {A panelist was drawn for a vacant seat} alternate {An alternate was drawn for a vacant seat} other {A volunteer from the pool was drawn for a vacant seat}}',
        { who, name },
      );
    case 'added':
      return msg(
        '{who, select, named {{name} was added to the pool} extra {An extra panelist was added to the pool} panelist {A panelist was added to the pool} alternate {An alternate was added to the pool} other {A volunteer from the pool was added to the pool}}',
        { who, name },
      );
    case 'reset':
      return msg(
        '{who, select, named {{name} no longer holds the seat that they took} extra {An extra panelist no longer holds the seat that they took} panelist {A panelist no longer holds the seat that they took} alternate {An alternate no longer holds the seat that they took} other {A volunteer from the pool no longer holds the seat that they took}}',
        { who, name },
      );
    case 'present':
      return msg(
        '{who, select, named {{name} was present after all} extra {An extra panelist was present after all} panelist {A panelist was present after all} alternate {An alternate was present after all} other {A volunteer from the pool was present after all}}',
        { who, name },
      );
    case 'absent':
      return msg(
        '{who, select, named {{name} was absent from meeting {meeting}} extra {An extra panelist was absent from meeting {meeting}} panelist {A panelist was absent from meeting {meeting}} alternate {An alternate was absent from meeting {meeting}} other {A volunteer from the pool was absent from meeting {meeting}}}',
        { who, name, meeting },
      );
    case 'cleared':
      return person?.part === 'panelist' || person?.part === 'extra'
        ? msg(
            '{who, select, named {{name} is coming after all} extra {An extra panelist is coming after all} other {A panelist is coming after all}}',
            { who, name },
          )
        : msg(
            '{who, select, named {{name} is available again} alternate {An alternate is available again} other {A volunteer from the pool is available again}}',
            { who, name },
          );
    case 'fill-every-seat':
      return msg(/* A line of the log, about the organiser */ 'Chose to fill every seat');
    case 'quotas-first':
      return msg(/* A line of the log, about the organiser */ 'Went back to putting the quotas first');
    case 'from-pool':
      return msg(/* A line of the log, about the organiser */ 'Chose to call on the rest of the pool');
    case 'alternates-only':
      return msg(/* A line of the log, about the organiser */ 'Went back to calling the alternates only');
  }
}
