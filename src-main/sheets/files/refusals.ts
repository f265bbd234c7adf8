import { msg, sentences } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';

const OTHER_KINDS = {
  word: msg('This is a Word document, not a spreadsheet.'),
  slides: msg('This is a PowerPoint presentation, not a spreadsheet.'),
  office: msg('This is some other kind of Office file, not a spreadsheet.'),
  openDocument: msg('This is a text document or a presentation, not a spreadsheet.'),
  text: msg('This is a text document, not a spreadsheet.'),
  pdf: msg('This is a PDF document, not a spreadsheet.'),
  picture: msg('This is a picture, not a spreadsheet.'),
  database: msg('This is a database, not a spreadsheet.'),
  zip: msg('This is a zip archive, not a spreadsheet.'),
  archive: msg('This is a compressed archive, not a spreadsheet.'),
  json: msg('This is a JSON file, not a spreadsheet.'),
  markup: msg('This is a web page or an XML file, not a spreadsheet.'),
  other: msg('This is some other kind of file, not a spreadsheet.'),
};

export type OtherKind = keyof typeof OTHER_KINDS;

export function wrongType(kind: OtherKind): Refusal {
  const advice = msg('Give an Excel workbook (.xlsx or .xls), an OpenDocument spreadsheet (.ods) or a CSV file.');
  return new Refusal(error('wrong-file-type', sentences(OTHER_KINDS[kind], advice)));
}

export function passwordProtected(): Refusal {
  const advice = msg('Open it in your spreadsheet program, save a copy without the password, and give that copy.');
  return new Refusal(error('password-protected', sentences(msg('This file is protected by a password.'), advice)));
}

export function cutOff(): Refusal {
  const advice = msg('Download, copy or save it again.');
  return new Refusal(
    error('cut-off-file', sentences(msg('This file is cut off: it is incomplete, and its end is missing.'), advice)),
  );
}

export function damaged(): Refusal {
  const advice = msg('If your spreadsheet program opens it, save a fresh copy as .xlsx and give that.');
  return new Refusal(error('unreadable-file', sentences(msg('This file is damaged, and cannot be read.'), advice)));
}

export function tooLarge(limit: number, when: 'as it is' | 'once unzipped'): Refusal {
  const megabytes = limit / 2 ** 20;
  const fault =
    when === 'as it is'
      ? msg('This file is larger than the limit of {megabytes, number} MB.', { megabytes })
      : msg('This file is larger than the limit of {megabytes, number} MB once unzipped.', { megabytes });
  const advice = msg('Copy just the people and the quotas into a new workbook.');
  return new Refusal(error('over-limit', sentences(fault, advice)));
}
