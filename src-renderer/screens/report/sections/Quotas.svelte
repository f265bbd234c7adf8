<script lang="ts">
  import type { Group } from '../../../../src-shared/assembly.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { meetsQuota } from '../../../groups.ts';
  import { groupName, listed, number, quotaRange } from '../../../wording.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  type Row = NonNullable<Reported['report']['input']>['groups'][number];

  const GROUP: Column<Group> = { heading: 'Group', value: groupName };
  const QUOTA: Column<Group> = { heading: 'Quota', value: quotaRange, numeric: true, width: 6 };
  const MOST: Column<Group> = { heading: 'Most extras', value: ({ max }) => max, numeric: true, width: 8 };

  const { run, report }: Reported = $props();
  const { drawQuotas, extraQuotas } = $derived(run.settings);
  const missed = $derived(report.input?.groups.filter((group) => !meetsQuota(group, group.panel)) ?? []);
  const anyChosen = $derived(run.alternates.length + (run.extras?.length ?? 0) > 0);
  const columns: Column<Row>[] = $derived([
    GROUP,
    QUOTA,
    heads('Panel', 'panel'),
    heads('Pool', 'pool'),
    ...(anyChosen ? [heads(run.extras ? 'Extras' : 'Alternates', 'chosen')] : []),
  ]);

  function heads(heading: string, count: 'panel' | 'pool' | 'chosen'): Column<Row> {
    return { heading, value: (group) => number(group[count]), numeric: true, width: count === 'chosen' ? 6 : 4.5 };
  }
</script>

<Section title="The quotas" flows>
  <p>
    A quota is the fewest and the most seats that a group should hold.
    {#if missed.length > 0}
      Before any dropout the panel misses {counted(missed.length, 'quota')}: {listed(missed.map(groupName))}.
    {:else if report.input}
      Before any dropout the panel meets them all.
    {/if}
  </p>
  {#if report.input}
    <Table label="Quotas" rows={report.input.groups} {columns} />
  {:else}
    <Table label="Quotas" rows={run.groups} columns={[GROUP, QUOTA]} />
  {/if}
  {#if drawQuotas}
    <h3>The quotas that the panel had to meet when it was chosen</h3>
    <Table label="Drawing quotas" rows={drawQuotas} columns={[GROUP, QUOTA]} />
  {/if}
  {#if extraQuotas}
    <h3>The limits on the extras</h3>
    <Table label="Limits on the extras" rows={extraQuotas} columns={[GROUP, MOST]} />
  {/if}
</Section>
