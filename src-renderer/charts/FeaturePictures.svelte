<!-- @component One picture for each feature, in two columns where there is room. -->
<script lang="ts" generics="Row extends { feature: string }">
  import type { PlotOptions } from '@observablehq/plot';
  import { t } from '../../src-shared/language/translator.ts';
  import { byFeature } from '../groups.ts';
  import Chart from './Chart.svelte';
  import type { SharedScale } from './group-rows.ts';

  interface Props {
    /** What is pictured, as in “Seats by gender”. */
    subject: string;
    rows: Row[];
    scale: SharedScale;
    describe: (group: Row) => string;
    picture: (groups: Row[], scale: SharedScale, width: number, withAxis: boolean) => PlotOptions;
  }

  type Feature = [string, Row[]];

  const TWO_COLUMNS = { fromPixels: 860, longestLabel: 26 };
  /** A feature with more groups than this has an axis of its own, so that one is always near. */
  const MANY_GROUPS = 8;

  const { subject, rows, scale, describe, picture }: Props = $props();
  let room = $state(0);

  const features = $derived(byFeature(rows));
  const split = $derived(room >= TWO_COLUMNS.fromPixels && scale.longestLabel <= TWO_COLUMNS.longestLabel);
  const columns = $derived(split && features.length > 1 ? halves(features) : [features]);

  /** Keeps the order, and makes the taller half as short as it can be. */
  function halves(all: Feature[]): Feature[][] {
    const height = (some: Feature[]): number => some.reduce((sum, [, groups]) => sum + groups.length + 1, 0);
    const splits = all.slice(1).map((_, index) => [all.slice(0, index + 1), all.slice(index + 1)]);
    return splits.sort((a, b) => Math.max(...a.map(height)) - Math.max(...b.map(height)))[0];
  }
</script>

<div class="columns" bind:clientWidth={room}>
  {#each columns as column, side (side)}
    <div>
      {#each column as [feature, groups], index (feature)}
        {@const withAxis = index === column.length - 1 || groups.length > MANY_GROUPS}
        <div class="heading">
          <h3>{feature}</h3>
          {#if index === 0}
            {#each scale.figures as { heading, pixels } (heading)}
              <span class="hint" aria-hidden="true" style:width="{pixels}px">{heading}</span>
            {/each}
          {/if}
        </div>
        <Chart
          description={[
            t(/* As in: Seats by Gender */ '{subject} by {feature}.', { subject, feature }),
            ...groups.map(describe),
          ].join(' ')}
          options={(width) => picture(groups, scale, width, withAxis)}
        />
      {/each}
    </div>
  {/each}
</div>

<style>
  .columns {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: var(--space-6);
  }

  .heading {
    display: flex;
    align-items: baseline;
    padding: 0.375rem 0 0.125rem;
    border-top: 1px solid var(--line);

    &:not(:first-child) {
      margin-top: var(--space-1);
    }
  }

  h3 {
    flex: 1;
    min-width: 0;
  }

  span {
    text-align: right;
  }
</style>
