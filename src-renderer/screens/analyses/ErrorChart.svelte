<!-- @component The loss against the error in the risks that a method was given (Figure 5). -->
<script lang="ts">
  import type { Sensitivity } from '../../../src-shared/analyses.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { Estimate } from '../../../src-shared/run.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Legend, LegendMark } from '../../charts/legend.ts';
  import { lines } from '../../charts/lines.ts';
  import type { Lines } from '../../charts/lines.ts';
  import PictureCard from '../../charts/PictureCard.svelte';
  import type { SeriesStyle } from '../../charts/series.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { decimals, precise } from '../../wording.ts';
  import { CONTENDER_WORDS, FIGURES } from './figures.ts';

  type Level = Sensitivity['levels'][number];

  const { found }: { found: Sensitivity } = $props();
  const { levels, blind, size } = $derived(found);
  const methods = $derived([
    { ...named('auto'), at: ({ auto }: Level) => auto },
    { ...named('greedy'), at: ({ greedy }: Level) => greedy },
    { ...named('equal-odds'), at: () => blind.equalOdds },
    { ...named('quota'), at: () => blind.quota },
  ]);
  const legend: Legend = $derived([
    ...methods.map(({ style, name }): [LegendMark, string] => [style, name]),
    ['band', t('Standard error')],
    ['floor', t('No alternates')],
  ]);
  const columns: Column<Level>[] = $derived([
    { heading: t('Error in points'), value: inPoints },
    ...methods.map(({ name, at }) => ({ heading: name, value: (level: Level) => estimate(at(level)), numeric: true })),
  ]);
  const withNone = $derived(t('With no alternates it is {value}.', { value: precise(blind.none) }));
  const description = $derived(
    methods.map(
      ({ name, at }) =>
        `${name}: ${levels.map((level) => t('{value} at {points}', { value: precise(at(level).mean), points: inPoints(level) })).join(', ')}.`,
    ),
  );

  function named(method: keyof typeof CONTENDER_WORDS): { name: string; style: SeriesStyle } {
    const { name, style } = CONTENDER_WORDS[method];
    return { name: say(name), style };
  }

  function inPoints({ error }: Level): number {
    return Math.round(100 * error);
  }

  function estimate({ mean, standardError }: Estimate): string {
    return `${precise(mean)} ± ${decimals(standardError, 3)}`;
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
        label: t('Largest error in each panelist’s risk, in percentage points'),
        most: inPoints(levels[levels.length - 1]),
      },
      y: { label: say(FIGURES.linear.name) },
      floor: blind.none,
      height: 300,
    };
  }
</script>

<PictureCard
  title={t('{size, plural, one {# alternate} other {# alternates}} chosen on wrong estimates', { size })}
  {legend}
>
  <Chart
    description={[t('Distance from the quotas, by the error in percentage points.'), ...description, withNone].join(
      ' ',
    )}
    options={(width) => lines(picture(), width)}
  />
  <p class="hint">
    {t(
      'Less is better. Equal odds and Quota-Based do not use anyone’s own risk, so their lines are level. This tests who is chosen: if more people leave overall than expected, it also takes more alternates.',
    )}
  </p>
  {#snippet table()}
    <Table label={t('Linear loss, by the error in the risks')} rows={levels} {columns} />
    <p class="hint">{t('Each figure is the distance from the quotas, ± its standard error.')} {withNone}</p>
  {/snippet}
</PictureCard>
