<!-- @component What the alternates do for each group, as one picture for each feature or as a table. -->
<script lang="ts">
  import type { RunResult } from '../../src-shared/run.ts';
  import Table from '../components/Table.svelte';
  import type { Column } from '../components/table.ts';
  import { groupName, quotaRange, tenths } from '../wording.ts';
  import FeaturePictures from './FeaturePictures.svelte';
  import type { GroupOutlook } from './group-seats.ts';

  const COLUMNS: Column<GroupOutlook>[] = [
    { heading: 'Group', value: groupName },
    { heading: 'Quota', value: quotaRange, numeric: true, width: 6 },
    { heading: 'Seats with none', value: (group) => tenths(group.without.seats), numeric: true, width: 8.5 },
    { heading: 'Seats with these', value: (group) => tenths(group.with.seats), numeric: true, width: 8.5 },
    { heading: 'Met with none', value: (group) => often(group.without.met), numeric: true, width: 8.5 },
    { heading: 'Met with these', value: (group) => often(group.with.met), numeric: true, width: 8.5 },
  ];

  const { run }: { run: RunResult } = $props();
  let asTable = $state(false);

  const outlooks = $derived(
    run.groups.map((group, index) => ({ ...group, without: run.without.groups[index], with: run.score.groups[index] })),
  );

  function often(share: number): string {
    return `${tenths(100 * share)}%`;
  }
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
    <FeaturePictures {outlooks} />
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
</style>
