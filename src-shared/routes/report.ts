import { z } from 'zod';
import type { GroupCount } from '../assembly.ts';
import type { Run } from '../run.ts';
import { AUDIT_FILES } from '../views.ts';
import type { AssemblyView, AuditFile, EncodedFile, ShellCommand } from '../views.ts';
import { assembly, count, nothing, route } from './shapes.ts';

export const REPORT_ROUTES = {
  'report.get': route(assembly).gives<ReportView>(),
  /** A file for the report's command or, given its index, for an earlier lottery's. It has no names or contact details. */
  'report.file': route(assembly.extend({ kind: z.enum(AUDIT_FILES), lottery: count.optional() })).gives<EncodedFile>(),
  'exports.assembly': route(
    assembly.extend({
      kind: z.enum(['workbook', 'alternates-csv', 'selected-csv', 'remaining-csv']),
    }),
  ).gives<EncodedFile>(),
  'exports.template': route(nothing).gives<EncodedFile>(),
};

/** An earlier run, whose lottery drew some of those who stand by now. */
export interface ReportedLottery {
  run: Run;
  /** How many of them. */
  drew: number;
  /** Null where its input is no longer known. */
  command: ShellCommand | null;
  /** The workbook that the command reads, where that is not the report's own. */
  file?: string;
}

/** What the report needs besides the assembly and its latest run. */
export interface ReportView {
  /** What the choice was made from. Null once that has changed. */
  input:
    | (Pick<AssemblyView, 'panel' | 'pool' | 'expectedDropouts'> & {
        /** `chosen` counts the alternates, or the extras. */
        groups: (GroupCount & { chosen: number })[];
        /** How many people the organiser gave a risk of their own. */
        ownFigures: number;
      })
    | null;
  command: ShellCommand;
  /** The files can be had. Only for a run from before inputs were kept, or after an erasure, may they not. */
  repeatable: boolean;
  files: { kind: AuditFile; name: string }[];
  /** The ids look like names or e-mail addresses, so they are personal details themselves. */
  personalIds: boolean;
  /** How many choices have been made for this assembly, the latest included. */
  choices: number;
  /** The oldest first. */
  earlierLotteries: ReportedLottery[];
}
