import { expect, it } from 'vitest';
import { randomIndex, seededRandom } from '../../../src-main/engine/random.ts';
import { rowsOf } from '../../e2e/rosters.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS } from '../small-assembly.ts';

const PROFILES = ['Female,Young', 'Female,Old', 'Male,Young', 'Male,Old'];
const IDS = Array.from({ length: 28 }, (_, at) => `V${String(at).padStart(2, '0')}`);
const ROSTER = [
  'id,gender,age,status',
  ...IDS.map((id, at) => `${id},${PROFILES[at % 4]},${at < 4 ? 'selected' : 'pool'}`),
].join('\n');
const ACTIONS = 45;

type Place = 'sits' | 'pool' | 'out';

/** The plain model: everyone's places so far, one for each of their entries. An undo takes the last away. */
function modelOf(ids: string[]) {
  const places = new Map(ids.map((id, at): [string, Place[]] => [id, [at < 4 ? 'sits' : 'pool']]));
  const placeOf = (id: string) => places.get(id)!.at(-1)!;
  return { places, placeOf, who: (place: Place) => [...places.keys()].filter((id) => placeOf(id) === place).sort() };
}

it.each([1, 2, 3, 4, 5, 6])(
  'agrees with a plain model, on every route and in every export, for seed %i',
  async (seed) => {
    const app = openApp();
    const { call } = app;
    const { id: assemblyId } = await app.importFiles([file('roster.csv', ROSTER), file('quotas.csv', QUOTAS)]);
    const key = { assemblyId };
    const random = seededRandom(seed);
    const { places, placeOf, who } = modelOf(IDS);
    const any = <One>(list: One[]) => list[randomIndex(list.length, random)];
    let now = await call('attendance.get', key);
    let [runStep, isCorrected, closed] = [-1, false, false];

    /** `place` is where the request leaves this person. One that is refused, or says nothing new, leaves no entry. */
    async function enter(personId: string | undefined, place: Place | null, name: string, request: object) {
      if (personId === undefined) return;
      const codes = await app.refusal(name, { ...key, personId, ...request });
      expect(['wrong-standing', 'no-newcomers']).toEqual(expect.arrayContaining(codes));
      if ((await call('attendance.get', key)).log.length > now.log.length)
        places.get(personId)!.push(place ?? placeOf(personId));
      else if (codes.length === 0) expect(placeOf(personId)).toBe(place ?? placeOf(personId));
    }
    const standby = () =>
      now.alternates.filter(({ state, fromPool }) => state === 'standby' && !fromPool).map(({ person }) => person.id);

    const actions = [
      () => enter(any(who('sits')), 'out', 'attendance.mark', { mark: 'dropped' }),
      () => enter(any(who('sits')), 'out', 'attendance.answer', { answer: 'turned-down' }),
      () =>
        enter(any(who('sits')), null, 'attendance.answer', { answer: any(['confirmed', 'no-answer']), note: 'Rang' }),
      () => enter(any(who('sits')), null, 'attendance.absence', { absent: random() < 0.7 }),
      () => enter(any(now.call), 'sits', 'attendance.mark', { mark: 'seated' }),
      () => enter(any(now.call), 'sits', 'attendance.mark', { mark: 'seated' }),
      () => enter(any(now.call), 'out', 'attendance.mark', { mark: 'declined' }),
      () => enter(any(standby()), 'out', 'attendance.answer', { answer: 'declined' }),
      () => enter(any(standby()), null, 'attendance.answer', { answer: 'agreed' }),
      () => call('attendance.widen', { ...key, way: 'fromPool', on: !now.widening.fromPool }),
      async () => {
        const entry = any(now.log.filter(({ undoable }) => undoable));
        if (!entry) return;
        await call('attendance.undo', { ...key, step: entry.step });
        if (entry.person) places.get(entry.person.id)!.pop();
        isCorrected ||= entry.step <= runStep;
      },
      async () => {
        if (who('sits').length === 0) return;
        const [keep, budget] = [standby(), standby().length + 2];
        const run = await app.choose(assemblyId, budget, { keep, method: 'greedy', testScenarios: 16 });
        expect(run.alternates).toEqual(expect.arrayContaining(keep));
        expect(run.alternates.map(placeOf)).toEqual(run.alternates.map(() => 'pool'));
        [runStep, isCorrected] = [now.log.length, false];
      },
      async () => {
        const refused = await app.refusal('refill.start', { ...key, settings: { seed, relax: true } });
        expect(refused).toEqual(now.vacant === 0 ? ['no-vacant-seat'] : closed ? ['no-newcomers'] : []);
        if (refused.length > 0) return;
        await expect
          .poll(async () => (await call('refill.get', key)).status, { interval: 10, timeout: 50_000 })
          .toEqual({ state: 'idle' });
        const { lot, entrants } = (await call('refill.rounds', key)).at(-1)!.result;
        expect(entrants.map(({ id }) => id)).toEqual(who('pool').filter((id) => !standby().includes(id)));
        expect(lot!.panel).toHaveLength(now.vacant);
        for (const id of lot!.panel) places.get(id)!.push('sits');
      },
      async () => {
        const { dates } = (await call('assemblies.get', key)).schedule;
        closed = random() < 0.2;
        await call('meetings.plan', {
          ...key,
          dates: [...dates, null],
          current: dates.length + 1,
          joinUntil: closed ? 1 : null,
        });
      },
      async () => {
        const id = `Late ${places.size}`;
        await call('people.edit', { ...key, cells: { id, gender: 'Male', age: any(['Old', 'Young']) } });
        places.set(id, ['out', 'pool']);
      },
      async () => {
        await call('meetings.finish', key);
        expect(await app.refusal('attendance.mark', { ...key, personId: 'V00', mark: 'dropped' })).toEqual([
          'finished',
        ]);
        await call('meetings.reopen', key);
      },
    ];

    for (let turn = 0; turn < ACTIONS; turn++) {
      await any(actions)();
      now = await call('attendance.get', key);
      const [view, people] = [await call('assemblies.get', key), await call('people.list', key)];
      const idsOf = (list: { id: string }[]) => list.map(({ id }) => id).sort();
      const listed = [...now.panel, ...now.alternates].map(({ person }) => person);
      const attending = [
        ...now.panel.filter(({ dropped }) => !dropped),
        ...now.alternates.filter(({ state }) => state === 'seated'),
      ];
      const sits = who('sits');

      expect(new Set(idsOf(listed)).size).toBe(listed.length);
      expect(idsOf(attending.map(({ person }) => person))).toEqual(sits);
      expect(idsOf(people.filter(({ standing, dropped }) => standing === 'panel' && !dropped))).toEqual(sits);
      expect(idsOf(people.filter(({ standing }) => standing === 'pool'))).toEqual(who('pool'));
      expect([view.sitting, view.vacant, now.vacant]).toEqual([
        sits.length,
        ...Array(2).fill(Math.max(0, 4 - sits.length)),
      ]);
      expect((await call('assemblies.list', {}))[0]).toMatchObject({
        panel: Math.max(4, sits.length),
        pool: who('pool').length,
      });
      expect(who('pool')).toEqual(expect.arrayContaining([...now.call, ...view.standby]));
      if (closed) expect(now.call).toEqual([]);
      if (!isCorrected) expect(view.steps.alternates.state).not.toBe('stale');
      expect((await call('meetings.timeline', key)).at(-1)!.filled).toBe(sits.length);

      const rows = async (exported: Promise<{ name: string; base64: string }>, tab?: string) => {
        const { name, base64 } = await exported;
        const buffer = Buffer.from(base64, 'base64');
        return tab
          ? rowsOf({ name, buffer }, tab)
          : buffer
              .toString()
              .trim()
              .split('\r\n')
              .slice(1)
              .map((line) => ({ id: line.split(',')[0] }));
      };
      expect(idsOf(await rows(call('exports.assembly', { ...key, kind: 'selected-csv' })))).toEqual(sits);
      expect(idsOf(await rows(call('exports.assembly', { ...key, kind: 'remaining-csv' })))).toEqual(who('pool'));
      if (turn % 9 < 8) continue;
      expect(idsOf(await rows(call('attendance.export', key), 'Seated now'))).toEqual(sits);
      const panel = await rows(call('exports.assembly', { ...key, kind: 'workbook' }), 'Panel');
      expect(idsOf(panel.filter(({ status }) => status !== 'dropped'))).toEqual(sits);
      const { seats, callNow } = await call('attendance.callSheet', key);
      if (!closed) expect(idsOf(seats.map(({ person }) => person))).toEqual([...sits, ...idsOf(callNow)].sort());
    }
  },
);
