import type { Run } from '../../../src-shared/run.ts';
import { counted } from '../../../src-shared/wording.ts';

/** What a run chose, as in “6 alternates”. */
export function whatWasChosen({ alternates, extras, panel, settings }: Run): string {
  if (extras) return counted(extras.length, 'extra panelist');
  const standby = counted(alternates.length, 'alternate');
  if (!panel) return standby;
  return `a panel of ${panel.length}${settings.plan === 'panel' ? '' : ` and ${standby}`}`;
}

/** The headings of a run's two scores. Null for `without` where there is nothing to set the choice against. */
export function scoreNames({ alternates, extras }: Run): { with: string; without: string | null } {
  if (extras?.length) return { with: 'With the extras', without: 'With none' };
  return alternates.length > 0
    ? { with: 'With the alternates', without: 'With none' }
    : { with: 'Expected', without: null };
}
