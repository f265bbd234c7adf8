import type { ShellCommand } from '../../../src-shared/views.ts';

/** Options, plain numbers and plain words. PowerShell would read 007, 1e3 or 2kb as numbers, and rewrite them. */
const BARE = /^((--)?[a-z][a-z\d.-]*|0|[1-9]\d*|(0|[1-9]\d*)\.\d*[1-9])$/i;
/** Between double quotes these mean the same to sh, PowerShell and the Windows command prompt. */
const HARMLESS = /^[\p{L}\p{M}\p{N} ,._@+/:()-]+$/u;

const QUOTED: Record<keyof ShellCommand, (word: string) => string> = {
  posix: (word) => `'${word.replaceAll("'", "'\\''")}'`,
  // PowerShell also ends a string at a typographic quote.
  powershell: (word) => `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`,
};

export function shellCommand(words: string[]): ShellCommand {
  const forShell = (shell: keyof ShellCommand): string =>
    words.map((word) => (BARE.test(word) ? word : HARMLESS.test(word) ? `"${word}"` : QUOTED[shell](word))).join(' ');
  return { posix: forShell('posix'), powershell: forShell('powershell') };
}
