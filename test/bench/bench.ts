// npm run bench -- [part…] [--quick] [--only NAME,NAME] [--seed N] [--count N] [--checkout FOLDER]
// [--figures PATTERN]. See docs/benchmarks.md.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { REFERENCE } from '../support/instances.ts';
import { benchmarkAgainst, figuresOf } from './against.ts';
import { benchmarkComparison, benchmarkConvergence, benchmarkCurve, benchmarkHalf } from './analyses.ts';
import { benchmarkDraw, benchmarkHardDraws } from './draw.ts';
import { benchmarkHistory } from './history.ts';
import { benchmarkImport } from './import.ts';
import { benchmarkMarks } from './marks.ts';
import { benchmarkForecasts, benchmarkMethods, benchmarkOptions, benchmarkProof } from './methods.ts';
import type { Row } from './methods.ts';
import { benchmarkLottery, benchmarkPlans } from './plans.ts';
import { benchmarkShapes } from './shapes.ts';
import { benchmarkTricks } from './tricks.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    only: { type: 'string' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string' },
    checkout: { type: 'string' },
    figures: { type: 'string', default: '' },
  },
});

const isAsked = ({ instance }: Row) => values.only?.split(',').includes(instance) ?? true;
const rows = [...REFERENCE, { instance: 'tenfold-500', budget: 100 }].filter(isAsked);
const reshuffled = [{ instance: 'town-30-reshuffled', budget: 15 }].filter(isAsked);
const rugged = [...REFERENCE.slice(1, 4).filter(isAsked), ...reshuffled];
const names = [...new Set(rows.map(({ instance }) => instance))];
const upTo = (budget: number) => rows.filter((row) => row.budget <= budget);

const PARTS: Record<string, () => Promise<void>> = {
  methods: () => benchmarkMethods(rows, values.quick),
  import: benchmarkImport,
  options: () => benchmarkOptions(upTo(25)),
  proof: () => benchmarkProof(upTo(40), Math.min(2, availableParallelism())),
  tricks: () => benchmarkTricks(rugged),
  shapes: () => benchmarkShapes(Number(values.seed), Number(values.count ?? 24)),
  forecasts: () => benchmarkForecasts(rows),
  history: benchmarkHistory,
  marks: benchmarkMarks,
  plans: () => benchmarkPlans(upTo(25)),
  lottery: () => benchmarkLottery(upTo(10)),
  draw: () => benchmarkDraw(names),
  hard: () => benchmarkHardDraws(Number(values.seed), Number(values.count ?? 8)),
  curve: () => benchmarkCurve(names),
  compare: () => benchmarkComparison(names),
  half: () => benchmarkHalf(names),
  convergence: () => benchmarkConvergence(upTo(10)),
  against: () => {
    if (!values.checkout) throw new Error('Name the other version’s built folder with --checkout.');
    const pattern = new RegExp(values.figures, 'i');
    const figures = figuresOf([...rows, ...reshuffled]).filter(({ label }) => pattern.test(label));
    return benchmarkAgainst(values.checkout, figures, Number(values.seed), Number(values.count ?? 6));
  },
};

const asked = positionals.length > 0 ? positionals : ['methods', 'import'];
if (!asked.every((part) => part in PARTS)) {
  console.error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const part of asked) await PARTS[part]();
