import type { Language } from '../src-shared/language/languages.ts';
import { msg } from '../src-shared/language/message.ts';
import type { Message } from '../src-shared/language/message.ts';
import { READABLE_EXTENSIONS, TOKEN_HEADER } from '../src-shared/routes/bridge.ts';
import type { DesktopBridge, MenuCommand } from '../src-shared/routes/bridge.ts';
import { error, Refusal } from '../src-shared/problems/problem.ts';
import type { Outcome } from '../src-shared/problems/problem.ts';
import type { Request, Responses, RouteName } from '../src-shared/routes/index.ts';
import type { EncodedFile } from '../src-shared/views.ts';
import { decodeFile, encodeFiles } from './encoding.ts';
import { languages } from './language.svelte.ts';

const TOKEN_KEY = 'understudy-token';

/** Moves the token out of the address bar, where it could be copied or bookmarked, to where a reload finds it. */
function takeToken(): string {
  const given = new URLSearchParams(location.search).get('token');
  if (given !== null) {
    sessionStorage.setItem(TOKEN_KEY, given);
    history.replaceState(null, '', location.pathname + location.hash);
  }
  return sessionStorage.getItem(TOKEN_KEY) ?? '';
}

function failure(message: Message): Outcome<never> {
  return { ok: false, problems: [error('unexpected', message)] };
}

/** What the desktop shell provides, done with a browser's means. */
function browserBridge(): DesktopBridge {
  const headers = { 'content-type': 'application/json', [TOKEN_HEADER]: takeToken() };
  return {
    async call(name, request) {
      const sent = { method: 'POST', headers, body: JSON.stringify(request) };
      const response = await fetch(`/api/${name}`, sent).catch(() => null);
      if (!response) return failure(msg('Understudy is no longer running. Start it again: your work is kept.'));
      if (response.headers.get('content-type')?.includes('json')) return response.json();
      return failure(msg('Understudy did not accept this page. Open the address that it showed when it started.'));
    },
    async openFiles() {
      const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
      input.accept = READABLE_EXTENSIONS.map((extension) => `.${extension}`).join();
      await new Promise((resolve) => {
        input.onchange = input.oncancel = resolve;
        input.click();
      });
      return { ok: true, value: await encodeFiles([...(input.files ?? [])]) };
    },
    async saveFile(file) {
      const href = URL.createObjectURL(decodeFile(file));
      Object.assign(document.createElement('a'), { href, download: file.name }).click();
      // Some browsers read the address only once the download has been allowed.
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      return { ok: true, value: file.name };
    },
    onMenu() {
      // A page in a browser has no menu bar of its own.
    },
  };
}

const bridge = (window as { understudy?: DesktopBridge }).understudy ?? browserBridge();

function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value;
  throw new Refusal(outcome.problems);
}

let libraryListener: (() => void) | undefined;

/** Listens for answers which suggest that the library can no longer be opened. */
export function onLibraryFault(listener: () => void): void {
  libraryListener = listener;
}

/** Throws a Refusal where the backend answers with problems. App shows any that a screen does not catch. */
export async function call<Name extends RouteName>(
  name: Name,
  request: Request<Name>,
  language: Language = languages.screens.language,
): Promise<Responses[Name]> {
  // Electron cannot send Svelte's reactive proxies, so every request goes as plain data.
  const outcome = await bridge.call(name, JSON.parse(JSON.stringify({ ...request, language })));
  const isOfLibrary = !outcome.ok && outcome.problems.some(({ code }) => code.startsWith('library-'));
  if (isOfLibrary && name !== 'library.recover') libraryListener?.();
  return valueOf(outcome);
}

/** Empty if the organiser cancels. */
export async function chooseFiles(): Promise<EncodedFile[]> {
  return valueOf(await bridge.openFiles());
}

/** The saved file's name, or null if the organiser cancels. */
export async function saveFile(file: EncodedFile): Promise<string | null> {
  return valueOf(await bridge.saveFile(file));
}

/** A browser has no such thing, and offers a PDF in its own print dialog. */
export const canSavePdf: boolean = bridge.savePdf !== undefined;

/** Answers as `saveFile` does. */
export async function savePdf(name: string): Promise<string | null> {
  return bridge.savePdf ? valueOf(await bridge.savePdf(name)) : null;
}

export function speakInMenus(language: Language): void {
  bridge.speak?.(language);
}

export function onMenu(commands: Record<MenuCommand, () => unknown>): void {
  bridge.onMenu((command) => void commands[command]());
}
