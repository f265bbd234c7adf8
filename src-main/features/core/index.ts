// What every feature uses: the context, studies, drafts, files and the request's language.

export type { Context, Handlers } from './context.ts';
export { decode, Drafts, nameFrom } from './drafts.ts';
export type { Draft } from './drafts.ts';
export { encode, encodeWritten, fileName, fileStem, loadFile, saveFile } from './files.ts';
export type { Writer } from './files.ts';
export { shellCommand } from './shell-command.ts';
export { stillHolds, Studies } from './studies.ts';
export type { StudyKind } from './studies.ts';
export { inLanguage, languageAskedFor, withProblemsWorded } from './language.ts';
