import { error, Refusal } from '../../../src-shared/problems/problem.ts';

/** `kind` completes the sentence: This is … */
export function wrongType(kind: string): Refusal {
  const advice = 'Give an Excel workbook (.xlsx or .xls), an OpenDocument spreadsheet (.ods) or a CSV file.';
  return new Refusal(error('wrong-file-type', `This is ${kind}, not a spreadsheet. ${advice}`));
}

export function passwordProtected(): Refusal {
  const advice = 'Open it in your spreadsheet program, save a copy without the password, and give that copy.';
  return new Refusal(error('password-protected', `This file is protected by a password. ${advice}`));
}

export function cutOff(): Refusal {
  const advice = 'Download, copy or save it again.';
  return new Refusal(
    error('cut-off-file', `This file is cut off: it is incomplete, and its end is missing. ${advice}`),
  );
}

export function damaged(): Refusal {
  const advice = 'If your spreadsheet program opens it, save a fresh copy as .xlsx and give that.';
  return new Refusal(error('unreadable-file', `This file is damaged, and cannot be read. ${advice}`));
}

export function tooLarge(limit: number, when: 'as it is' | 'once unzipped'): Refusal {
  const size = `${limit / 2 ** 20} MB${when === 'as it is' ? '' : ` ${when}`}`;
  const advice = 'Copy just the people and the quotas into a new workbook.';
  return new Refusal(error('over-limit', `This file is larger than the limit of ${size}. ${advice}`));
}
