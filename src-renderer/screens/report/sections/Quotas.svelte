<script lang="ts">
  import type { Group, GroupCount } from '../../../../src-shared/assembly.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { Run } from '../../../../src-shared/run.ts';
  import type { RunSettings } from '../../../../src-shared/settings.ts';
  import QuotaBadge from '../../../components/QuotaBadge.svelte';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { groupName, number, quotaRange } from '../../../wording.ts';
  import Section from '../Section.svelte';
  /** `groups` have the head counts of those who sit now. */
  const { groups, run }: { groups: GroupCount[]; run: Run | null } = $props();
  const { drawQuotas, extraQuotas } = $derived<Partial<RunSettings>>(run?.settings ?? {});

  const group: Column<Group> = { heading: t('Group'), value: groupName };
  const quota: Column<Group> = { heading: t('Quota'), value: quotaRange, numeric: true, width: 5.5 };
  const most: Column<Group> = { heading: t('Most extras'), value: ({ max }) => max, numeric: true, width: 8 };
  const columns: Column<GroupCount>[] = [
    group,

    quota,
    { heading: t('Seats'), value: ({ panel }) => number(panel), numeric: true, width: 5 },
    { heading: t('Outcome'), value: () => '', cell: gap, width: 7 },
  ];
</script>

{#snippet gap(row: GroupCount)}<QuotaBadge group={row} seats={row.panel} />{/snippet}

{#if groups.some(({ panel }) => panel > 0)}
  <Section title={t('The quotas')} flows>
    <Table label={t('Quotas')} rows={groups} {columns} />
    {#if drawQuotas}
      <h3>{t('The quotas that the panel had to meet when it was chosen')}</h3>
      <Table label={t('Drawing quotas')} rows={drawQuotas} columns={[group, quota]} />
    {/if}
    {#if extraQuotas}
      <h3>{t('Limits on the extras')}</h3>
      <Table label={t('Limits on the extras')} rows={extraQuotas} columns={[group, most]} />
    {/if}
  </Section>
{/if}
