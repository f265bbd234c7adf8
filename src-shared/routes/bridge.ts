import type { Language } from '../language/languages.ts';
import type { Outcome } from '../problems/problem.ts';
import type { Call } from './index.ts';
import { SAVED_EXTENSION } from '../views.ts';
import type { EncodedFile } from '../views.ts';

/** The kinds of file that either host's Open dialog offers. */
export const READABLE_EXTENSIONS = ['xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt', SAVED_EXTENSION];

export type MenuCommand = 'home' | 'new-assembly' | 'import' | 'export' | 'example';

/** What Electron's preload gives the screens, as `window.understudy`. */
export interface DesktopBridge {
  call: Call;
  /** The system's Open dialog. Empty if the organiser cancels. */
  openFiles(): Promise<Outcome<EncodedFile[]>>;
  /** The system's Save dialog. The saved file's name, or null if the organiser cancels. */
  saveFile(file: EncodedFile): Promise<Outcome<string | null>>;
  /** Prints the page as it stands to an A4 PDF, and asks where to save it. Answers as `saveFile` does. */
  savePdf?(name: string): Promise<Outcome<string | null>>;
  /** Puts the menus and the system's dialogs into the language of the screens. */
  speak?(language: Language): void;
  onMenu(listener: (command: MenuCommand) => void): void;
}

/**
 * In a browser the address is `http://127.0.0.1:<port>/?token=<token>`. A call is a POST of its request, as JSON, to
 * `/api/<name>` with the token in this header, and the answer is its Outcome.
 */
export const TOKEN_HEADER = 'x-understudy-token';
