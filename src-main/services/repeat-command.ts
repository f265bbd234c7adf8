import type { ShellCommand } from '../../src-shared/calls/report.ts';
import { flagOf, hasEffect, SETTING_NAMES, SETTINGS } from '../../src-shared/settings.ts';
import type { RunSettings } from '../../src-shared/settings.ts';

/** As the command line reads a list: an id with a comma or a double quote goes in double quotes. */
function idList(ids: string[]): string {
  return ids.map((id) => (/[,"]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id)).join(',');
}

/** The options of `understudy select` that ask for exactly these settings. `files` hold the quotas, by their flags. */
export function optionsFor(settings: RunSettings, files: Record<string, string>): string[] {
  return SETTING_NAMES.filter((name) => hasEffect(name, settings)).flatMap((name) => {
    const [flag, value, { takes }] = [flagOf(name), settings[name], SETTINGS[name]];
    if (value === undefined || value === false || value === SETTINGS.plan.usual) return [];
    if (takes === 'switch') return [flag];
    // Whoever is kept and is on the workbook's panel keeps their seat, so `keepSeats` needs no flag.
    const word =
      takes === 'ids' ? idList(value as string[]) : takes === 'quotas' ? files[flag.slice(2)] : String(value);
    return word === '' ? [] : [flag, word];
  });
}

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
