<!-- @component The quotas before and after the calls. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AttendanceView } from '../../../src-shared/views.ts';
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
    { heading: t('Group'), value: () => '', cell: group },
    { heading: t('Quota'), value: quotaRange, width: 5.75 },
    { heading: t('Now'), value: ({ now }) => now, cell: now, width: 7.5 },
    ...(call.length > 0
      ? [{ heading: t('After the calls'), value: ({ after }: Row) => after, cell: after, width: 7.5 }]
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
      {call.length > 0
        ? t(
            '{now, number} of {count, plural, one {# quota} other {# quotas}} {now, plural, one {holds} other {hold}} now, {after, number} after the calls',
            { now: metNow, count: groups.length, after: metAfter },
          )
        : t(
            '{now, number} of {count, plural, one {# quota} other {# quotas}} {now, plural, one {holds} other {hold}} now',
            {
              now: metNow,
              count: groups.length,
            },
          )}
    </h2>
    {#if missed.length < groups.length}
      <button class="button bare small" onclick={() => (showingAll = !showingAll)}>
        {showingAll ? t('Show only those missed') : t('Show all')}
      </button>
    {/if}
  </div>
  {#if rows.length > 0}<Table label={t('Quotas before and after')} {rows} {columns} />{/if}
</div>

<style>
  h2 {
    flex: 1;
  }

  span {
    display: inline-block;
    min-width: 1.5rem;
    margin-right: var(--space-1);
    font-variant-numeric: tabular-nums;
  }
</style>
