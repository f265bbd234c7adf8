<!-- @component The quotas before and after the calls. -->
<script lang="ts">
  import type { AttendanceView } from '../../../src-shared/views.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import QuotaBadge from '../../components/QuotaBadge.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { meetsQuota } from '../../groups.ts';
  import { groupName, quotaRange } from '../../wording.ts';

  type Row = AttendanceView['groups'][number];

  const { attendance }: { attendance: AttendanceView } = $props();
  const { groups, call } = $derived(attendance);
  let showingAll = $state(false);

  const metNow = $derived(groups.filter((group) => meetsQuota(group, group.now)).length);
  const metAfter = $derived(groups.filter((group) => meetsQuota(group, group.after)).length);
  const missed = $derived(groups.filter((group) => !meetsQuota(group, group.now) || !meetsQuota(group, group.after)));
  const rows = $derived(showingAll ? groups : missed);
  const columns: Column<Row>[] = $derived([
    { heading: 'Group', value: () => '', cell: group },
    { heading: 'Quota', value: quotaRange, width: 5.75 },
    { heading: 'Now', value: ({ now }) => now, cell: now, width: 7.5 },
    ...(call.length > 0
      ? [{ heading: 'After the calls', value: ({ after }: Row) => after, cell: after, width: 7.5 }]
      : []),
  ]);
</script>

{#snippet group(row: Row)}{groupName(row)}{/snippet}
{#snippet seats(group: Row, seats: number)}<span>{seats}</span><QuotaBadge {group} {seats} />{/snippet}
{#snippet now(row: Row)}{@render seats(row, row.now)}{/snippet}
{#snippet after(row: Row)}{@render seats(row, row.after)}{/snippet}

<div class="card stack">
  <div class="row spread">
    <h2>
      {metNow} of {counted(groups.length, 'quota')} met now{call.length > 0 ? `, ${metAfter} after the calls` : ''}
    </h2>
    {#if missed.length < groups.length}
      <button class="button bare small" onclick={() => (showingAll = !showingAll)}>
        {showingAll ? 'Show only those missed' : 'Show all'}
      </button>
    {/if}
  </div>
  {#if rows.length > 0}<Table label="Quotas before and after" {rows} {columns} />{/if}
</div>

<style>
  span {
    display: inline-block;
    min-width: 1.5rem;
    margin-right: var(--space-1);
    font-variant-numeric: tabular-nums;
  }
</style>
