import { ipcMain } from 'electron';
import type { BrowserWindow } from 'electron';
import { isLanguage } from '../../../src-shared/language/languages.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, problemsOf } from '../../../src-shared/problems/problem.ts';
import type { Outcome } from '../../../src-shared/problems/problem.ts';
import type { Backend } from '../../features/backend.ts';
import { isThePage } from './addresses.ts';
import { CHANNELS } from './channels.ts';
import { askForFiles, askToSaveFile, askToSavePdf } from './dialogs.ts';
import { showMenu } from './menu.ts';

function answer(channel: string, handler: (...sent: unknown[]) => Promise<Outcome<unknown>>): void {
  ipcMain.handle(channel, ({ senderFrame }, ...sent) => {
    // Checked before anything is awaited, as the frame may be gone or elsewhere after that.
    if (senderFrame && isThePage(senderFrame.url)) return handler(...sent);
    return { ok: false, problems: [error('forbidden', msg('Only Understudy’s own window may use it.'))] };
  });
}

function asOutcome<T>(work: Promise<T>): Promise<Outcome<T>> {
  return work.then(
    (value) => ({ ok: true, value }),
    (thrown: unknown) => ({ ok: false, problems: problemsOf(thrown) }),
  );
}

/** The main process's side of the preload's bridge. */
export function answerMessages(window: BrowserWindow, backend: Backend, dataFolder: string): void {
  answer(CHANNELS.call, (name, request) => backend.call(name, request));
  answer(CHANNELS.openFiles, () => asOutcome(askForFiles(window)));
  answer(CHANNELS.saveFile, (file) => asOutcome(askToSaveFile(window, file)));
  answer(CHANNELS.savePdf, (name) => asOutcome(askToSavePdf(window, name)));
  answer(CHANNELS.speak, (language) => asOutcome(showMenu(window, dataFolder, isLanguage(language) ? language : 'en')));
}
