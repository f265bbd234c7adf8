import type { Person } from '../../../src-shared/assembly.ts';
import type { ReportView } from '../../../src-shared/routes/report.ts';
import type { Run } from '../../../src-shared/run.ts';

function chosenBy({ settings, panel = [], extras, alternates }: Run): string[] {
  return extras ?? (settings.plan === 'panel' ? panel : alternates);
}

/**
 * The organiser's own hand in the latest run. Replacing someone, or topping up, is a run that keeps everyone else, and
 * those are no rulings. They are followed back to the run that chose them, and count if that one required them.
 */
export function rulingsBehind(newestFirst: Iterable<Run>, people: readonly Person[]): ReportView['rulings'] {
  const moved = new Set(people.flatMap(({ id, moved: by }) => (by ? id : [])));
  let latest: Run | undefined;
  let later: Run | undefined;
  let [followed, required]: [string[], number] = [[], 0];
  for (const run of newestFirst) {
    if (later) {
      const accountedFor = new Set([...(later.settings.keep ?? []), ...(later.settings.exclude ?? []), ...moved]);
      const chosen = chosenBy(run);
      if (!chosen.every((id) => accountedFor.has(id))) break;
      required += followed.filter((id) => !chosen.includes(id)).length;
      followed = followed.filter((id) => chosen.includes(id) && run.settings.keep?.includes(id));
    } else {
      [latest, followed] = [run, run.settings.keep ?? []];
    }
    later = run;
    if (followed.length === 0) break;
  }
  required += followed.length;
  const { keep = [], exclude = [] } = latest?.settings ?? {};
  return { required, carriedOver: keep.length - required, ruledOut: exclude.filter((id) => !moved.has(id)).length };
}
