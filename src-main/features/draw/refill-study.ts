import { isDeepStrictEqual } from 'node:util';
import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { takesNewcomers } from '../../../src-shared/record.ts';
import type { DrawSettings, NumberedDraw } from '../../../src-shared/routes/draw.ts';
import { hashOf } from '../../solve/instance.ts';
import type { Store } from '../../store/store.ts';
import { withStanding } from '../assembly/index.ts';
import { stillHolds } from '../core/index.ts';
import type { Context, StudyKind } from '../core/index.ts';
import { NO_NEWCOMERS, stageNow, standingsOf, vacantSeats } from '../membership/index.ts';
import { presentData } from '../risk/index.ts';
import { listedIds, refill, refillFingerprint } from './refill.ts';

type RefillSettings = Pick<DrawSettings, 'seed' | 'relax' | 'rule'>;

/** The assembly with its extras seated, the size to fill it to, and who stands by. */
function vacanciesOf(store: Store, assemblyId: string): { data: AssemblyData; size: number; standby: Set<string> } {
  const [run, schedule] = [store.runs.latest(assemblyId), store.attendance.schedule(assemblyId)];
  const standings = standingsOf(
    store.assemblies.get(assemblyId).data.roster.people,
    run,
    store.attendance.log(assemblyId),
  );
  const vacant = vacantSeats(standings, schedule);
  if (vacant === 0) throw new Refusal(error('no-vacant-seat', msg('No seat is vacant, so there is nothing to draw.')));
  if (!takesNewcomers(schedule)) throw new Refusal(NO_NEWCOMERS);
  const seated = withStanding(presentData(store, assemblyId), standings.sitting, 'panel');
  const barred = new Set(run?.settings.exclude);
  const ruledOut = seated.roster.people.flatMap(({ id, standing }) =>
    standing === 'pool' && barred.has(id) ? id : [],
  );
  const data = withStanding(seated, ruledOut, 'left-out');
  return { data, size: standings.sitting.length + vacant, standby: new Set(run?.alternates ?? listedIds(data)) };
}

/** Those drawn are seated at once: a round that could be looked at and set aside would be no lottery. */
export function refillStudy({ store, workers }: Context): StudyKind<RefillSettings, NumberedDraw> {
  const inputOf = (assemblyId: string, groups?: Group[]): string => {
    const { data, size, standby } = vacanciesOf(store, assemblyId);
    return refillFingerprint({ ...data, groups: groups ?? data.groups }, size, standby);
  };
  return {
    // A round is a fact about its day, and is never out of date.
    fingerprint: () => hashOf(null),
    admit: (_, __, assemblyId) => inputOf(assemblyId),
    async run(_, settings, control, assemblyId) {
      const { data, ...seats } = vacanciesOf(store, assemblyId);
      const drawn = await refill(workers, data, { ...settings, ...seats }, control);
      return {
        ...drawn,
        draws: 1 + (store.studies.latest<unknown, NumberedDraw>(assemblyId, 'refill')?.result.draws ?? 0),
      };
    },
    table: {
      latest: (assemblyId, kind) => store.studies.latest(assemblyId, kind),
      add(assemblyId, kind, study, input) {
        const { groups, fingerprint, lot } = study.result;
        const isSame = isDeepStrictEqual(input.groups, store.assemblies.get(assemblyId).data.groups);
        if (!isSame || !stillHolds(fingerprint, () => inputOf(assemblyId, groups))) {
          throw new Refusal(
            error(
              'out-of-date',
              msg('The panel or the pool changed during the draw, so nobody was seated. Draw again.'),
            ),
          );
        }
        const meeting = stageNow(store, assemblyId);
        for (const id of lot?.panel ?? []) store.attendance.add(assemblyId, id, 'drawn', { meeting });
        store.studies.add(assemblyId, kind, study);
        store.assemblies.touch(assemblyId);
      },
    },
  };
}
