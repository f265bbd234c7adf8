import { z } from 'zod';
import type { GroupCount } from '../assembly.ts';
import type { Run } from '../run.ts';
import { SHORT_LISTS } from '../short-lists.ts';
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
  /** Names alone, unless `contact` or `address` asks for more. The sign-in sheet never has more. */
  'exports.list': route(
    assembly.extend({
      list: z.enum(SHORT_LISTS),
      format: z.enum(['xlsx', 'csv']),
      contact: z.boolean().default(false),
      address: z.boolean().default(false),
    }),
  ).gives<EncodedFile>(),
  /** Whom each stand-in id in the files of the report, the draws and the refills stands for. */
  'exports.standIns': route(assembly).gives<EncodedFile>(),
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
  /** The one that the command shows. With stand-in ids it is not the run's own. */
  fingerprint: string;
  /** The version of Understudy that made the choice, and alone repeats it. Null where that is this one. */
  needsVersion: string | null;
  /** The files can be had. Only for a run from before inputs were kept may they not. */
  repeatable: boolean;
  /** The files and the command have ids such as `person-017`, as the real ones are personal or some were erased. */
  standIns: boolean;
  files: { kind: AuditFile; name: string }[];
  /** The roster's ids could tell who someone is, by the test that an erasure uses. */
  personalIds: boolean;
  /** How many choices have been made for this assembly, the latest included. */
  choices: number;
  /** By the organiser's own hand. Those `carriedOver` only stayed while someone else was replaced or added. */
  rulings: { required: number; ruledOut: number; carriedOver: number };
  /** The oldest first. */
  earlierLotteries: ReportedLottery[];
}
