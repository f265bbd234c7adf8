<!-- @component What the alternates do for each group, as one picture for each feature or as a table. -->
<script lang="ts">
  import type { RunResult } from '../../src-shared/run.ts';
  import Table from '../components/Table.svelte';
  import type { Column } from '../components/table.ts';
  import { byFeature } from '../groups.ts';
  import { groupName, percent, quotaRange, tenths } from '../wording.ts';
  import Chart from './Chart.svelte';
  import { describeOutlook, groupSeats } from './group-seats.ts';
  import type { GroupOutlook } from './group-seats.ts';

  const SHORT_LABEL = 16;
  const COLUMNS: Column<GroupOutlook>[] = [
    { heading: 'Group', value: groupName },
    { heading: 'Quota', value: quotaRange, numeric: true, width: 6 },
    { heading: 'Seats, none', value: (group) => tenths(group.without.seats), numeric: true, width: 7.5 },
    { heading: 'Seats, these', value: (group) => tenths(group.with.seats), numeric: true, width: 7.5 },
    { heading: 'Met, none', value: (group) => percent(group.without.met), numeric: true, width: 7.5 },
    { heading: 'Met, these', value: (group) => percent(group.with.met), numeric: true, width: 7.5 },
  ];

  const { run }: { run: RunResult } = $props();
  let asTable = $state(false);

  const outlooks = $derived(
    run.groups.map((group, index) => ({ ...group, without: run.without.groups[index], with: run.score.groups[index] })),
  );
  const longest = $derived(Math.max(...outlooks.map(({ value }) => value.length)));
</script>

<section class="card stack">
  <div class="row spread">
    <h2>Seats to expect, group by group</h2>
    <div class="row">
      {#if !asTable}
        <ul class="row hint" aria-label="Legend">
          <li><span class="band"></span>Quota</li>
          <li><span class="without"></span>With no alternates</li>
          <li><span class="with"></span>With these alternates</li>
        </ul>
      {/if}
      <button class="button small" onclick={() => (asTable = !asTable)}>
        {asTable ? 'Show as pictures' : 'Show as a table'}
      </button>
    </div>
  </div>
  {#if asTable}
    <p class="hint">The average seats held, and how often the quota is met: with no alternates, and with these.</p>
    <Table label="Seats to expect" rows={outlooks} columns={COLUMNS} />
  {:else}
    <div class={['features', { wide: longest > SHORT_LABEL }]}>
      {#each byFeature(outlooks) as [feature, groups] (feature)}
        <div>
          <h3>{feature}</h3>
          <Chart
            description="Seats by {feature}. {groups.map(describeOutlook).join(' ')}"
            options={(width) => groupSeats(groups, width, Math.max(...groups.map(({ value }) => value.length)))}
          />
        </div>
      {/each}
    </div>
  {/if}
</section>

<style>
  ul {
    margin-right: var(--space-2);
    column-gap: var(--space-4);
  }

  li {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  span {
    width: 0.75rem;
    height: 0.75rem;
    border-radius: 50%;
  }

  .band {
    width: 1.25rem;
    border: 1px solid var(--edge);
    border-radius: 2px;
    background: var(--chart-band);
  }

  .without {
    border: 2px solid var(--chart-without);
  }

  .with {
    background: var(--chart-with);
  }

  .features {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr));
    gap: var(--space-3) var(--space-6);

    &.wide {
      grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr));
    }
  }

  h3 {
    margin-bottom: var(--space-1);
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>
