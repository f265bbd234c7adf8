import { z } from 'zod';
import type { GroupCount } from '../assembly.ts';
import type { Run } from '../run.ts';
import type { AssemblyView, EncodedFile } from '../views.ts';
import { assembly } from './shapes.ts';

/** The workbook, and the quotas of a plan that has its own. */
export const AUDIT_FILES = ['workbook', 'draw-quotas', 'extra-quotas'] as const;
export type AuditFile = (typeof AUDIT_FILES)[number];

export const REPORT_REQUESTS = {
  'report.get': assembly,
  /** One of the files that the report's command reads. It has no names, contact details or addresses. */
  'report.file': assembly.extend({ kind: z.enum(AUDIT_FILES) }),
} as const;

/** One command, as each kind of shell needs it quoted. The two are the same unless an id has unusual characters. */
export interface ShellCommand {
  posix: string;
  powershell: string;
}

/** An earlier run, whose lottery drew some of those who stand by now. */
export interface ReportedLottery {
  run: Run;
  /** How many of them. */
  drew: number;
  /** Null where the data has changed since. */
  command: ShellCommand | null;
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
  files: { kind: AuditFile; name: string }[];
  /** The ids look like names or e-mail addresses, so they are personal details themselves. */
  personalIds: boolean;
  /** How many choices have been made for this assembly, the latest included. */
  choices: number;
  /** The oldest first. */
  earlierLotteries: ReportedLottery[];
}

export interface ReportResponses {
  'report.get': ReportView;
  'report.file': EncodedFile;
}

export type ReportCode = 'out-of-date';
