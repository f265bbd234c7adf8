import type { AssemblyData } from '../../../../src-shared/assembly.ts';
import type { AlternatesLottery, Certificate, Proof, Run } from '../../../../src-shared/run.ts';
import { counted } from '../counted.ts';
import { describeScores, layOut, peopleTable, percent } from '../tables.ts';

const NO_LOTTERY =
  'This panel was chosen for robustness. That gives up the equal chances of a lottery, and favours people who look reliable.';

function describeProof({ sampleLoss, bound, proven }: Proof, scenarios: number): string {
  const verdict = proven ? 'no set does better' : `no set can do better than ${bound.toFixed(4)}`;
  return `On its own ${counted(scenarios, 'scenario')} this set has a loss of ${sampleLoss.toFixed(4)}, and ${verdict}.`;
}

function describeCertificate({ bound, share }: Certificate): string {
  return `This set achieves at least ${Math.floor(100 * share)}% of what the best possible one could: with 95% confidence, none has a loss below ${bound.toFixed(4)}.`;
}

function describeLottery({ sets, trades }: AlternatesLottery): string[] {
  return [
    '',
    `Drawn by lot among ${counted(sets, 'set')}. The last row is this lottery.`,
    ...layOut({
      columns: ['Tolerance', 'Expected loss', 'People with a chance', 'Largest chance'],
      rows: trades.map(({ tolerance, loss, people, largestChance }) => [
        percent(tolerance),
        loss.toFixed(4),
        people,
        percent(largestChance),
      ]),
    }),
  ];
}

function outcome({ alternates, extras, panel, score, without, settings }: Run): string[] {
  const [count, one] = extras ? [extras.length, 'extra panelist'] : [alternates.length, 'alternate'];
  const lines = describeScores({ count, one }, score, without, settings.loss);
  if (extras && count < settings.budget) lines.splice(1, 0, `No more than ${count} were found to help.`);
  return panel ? [`Chose a panel of ${panel.length}.`, ...lines] : lines;
}

function lists(
  { roster, groups }: AssemblyData,
  { alternates, extras = [], panel = [], calls, lottery }: Run,
): string[] {
  const shown = [...roster.roles.name, ...groups.map(({ feature }) => feature)];
  const called = new Map(calls?.map(({ id, share }) => [id, share]));
  const { columns, rows } = peopleTable(roster, alternates, shown);
  const standby = layOut({
    columns: [...columns, 'Called', ...(lottery ? ['Chance'] : [])],
    rows: alternates.map((id, at) => [
      ...rows[at],
      percent(called.get(id) ?? 0),
      ...(lottery ? [percent(lottery.chances[id])] : []),
    ]),
  });
  const seated = layOut(peopleTable(roster, [...extras, ...panel], shown));
  const both = seated.length > 0 && standby.length > 0;
  return both ? ['', 'The panel:', ...seated, '', 'The alternates:', ...standby] : [...seated, ...standby];
}

/** A run, for people to read. */
export function describeRun(data: AssemblyData, run: Run): string[] {
  const { lottery, proof, certificate, panel, settings, score } = run;
  return [
    ...outcome(run),
    ...lists(data, run),
    ...(lottery ? describeLottery(lottery) : []),
    '',
    ...(panel ? [NO_LOTTERY] : []),
    ...(proof ? [describeProof(proof, run.scenarios)] : []),
    ...(certificate ? [describeCertificate(certificate)] : []),
    `Seed ${settings.seed}, method ${settings.method}, scored on ${counted(score.scenarios, 'fresh scenario')}.`,
    `Fingerprint of the input: ${run.fingerprint}`,
  ];
}
