<!-- @component The loss against the error in the risks that a method was given (Figure 5). -->
<script lang="ts">
  import type { Sensitivity } from '../../../src-shared/analyses.ts';
  import type { Estimate } from '../../../src-shared/run.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Legend, LegendMark } from '../../charts/legend.ts';
  import { lines } from '../../charts/lines.ts';
  import type { Lines } from '../../charts/lines.ts';
  import PictureCard from '../../charts/PictureCard.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { precise } from '../../wording.ts';
  import { CONTENDER_WORDS, FIGURES } from './figures.ts';

  type Level = Sensitivity['levels'][number];

  const { found }: { found: Sensitivity } = $props();
  const { levels, blind, size } = $derived(found);
  const methods = $derived([
    { ...CONTENDER_WORDS.auto, at: ({ auto }: Level) => auto },
    { ...CONTENDER_WORDS.greedy, at: ({ greedy }: Level) => greedy },
    { ...CONTENDER_WORDS['equal-odds'], at: () => blind.equalOdds },
    { ...CONTENDER_WORDS.quota, at: () => blind.quota },
  ]);
  const legend: Legend = $derived([
    ...methods.map(({ style, name }): [LegendMark, string] => [style, name]),
    ['band', 'Standard error'],
    ['floor', 'No alternates'],
  ]);
  const columns: Column<Level>[] = $derived([
    { heading: 'Error in points', value: inPoints },
    ...methods.map(({ name, at }) => ({ heading: name, value: (level: Level) => estimate(at(level)), numeric: true })),
  ]);
  const description = $derived(
    methods.map(
      ({ name, at }) =>
        `${name}: ${levels.map((level) => `${precise(at(level).mean)} at ${inPoints(level)}`).join(', ')}.`,
    ),
  );

  function inPoints({ error }: Level): number {
    return Math.round(100 * error);
  }

  function estimate({ mean, standardError }: Estimate): string {
    return `${precise(mean)} ± ${standardError.toFixed(3)}`;
  }

  function picture(): Lines {
    return {
      series: methods.map(({ name, style, at }) => ({
        style,
        points: levels.map((level) => {
          const { mean, standardError } = at(level);
          const words = `${name}: ${estimate(at(level))}`;
          return { x: inPoints(level), mean, low: mean - standardError, high: mean + standardError, words };
        }),
      })),
      x: {
        label: 'Largest error in each panelist’s risk, in percentage points',
        most: inPoints(levels[levels.length - 1]),
      },
      y: { label: FIGURES.linear.axis },
      floor: blind.none,
      height: 300,
    };
  }
</script>

<PictureCard title="{counted(size, 'alternate')} chosen on wrong estimates" {legend}>
  <Chart
    description="{FIGURES.linear.name}, by the error in percentage points. {description.join(
      ' ',
    )} No alternates: {precise(blind.none)}."
    options={(width) => lines(picture(), width)}
  />
  <p class="hint">
    Less is better. Equal odds and Quota-Based do not use anyone’s own risk, so their lines are level. This tests who is
    chosen: if more people leave overall than expected, it also takes more alternates.
  </p>
  {#snippet table()}
    <Table label="Linear loss, by the error in the risks" rows={levels} {columns} />
    <p class="hint">{FIGURES.linear.axis}, ± its standard error. With no alternates it is {precise(blind.none)}.</p>
  {/snippet}
</PictureCard>
