<!-- @component What each of a person's groups does to their risk, the weightiest first. -->
<script lang="ts">
  import type { RiskExplanation } from '../../../src-shared/history.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { droppedOf } from '../../charts/dropout-rates.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { groupName, percent, tenths } from '../../wording.ts';

  type Learnt = NonNullable<RiskExplanation['history']>;
  type Reason = Learnt['reasons'][number];

  const COLUMNS: Column<Reason>[] = [
    { heading: t('Group'), value: () => '', cell: group },
    {
      heading: t('Dropped out'),
      value: (reason) => (reason.panelists > 0 ? droppedOf(reason) : t('Never seen')),
      numeric: true,
      width: 7.25,
    },
    { heading: t('Effect'), value: effect, numeric: true, width: 4.5 },
  ];

  const { average, reasons }: Learnt = $props();
  const rows = $derived(reasons.toSorted((a, b) => Math.abs(b.change) - Math.abs(a.change)));

  function effect({ change }: Reason): string {
    const points = tenths(Math.abs(100 * change));
    return points === tenths(0) ? t('None') : `${change > 0 ? '+' : '−'}${points}`;
  }
</script>

{#snippet group(reason: Reason)}{groupName(reason)}{/snippet}

<p class="hint">
  {t('The average past panelist had a risk of {risk}.', { risk: percent(average) })}
  {#if rows.length > 0}{t('Each group moves this person’s risk up or down by about this many percentage points.')}{/if}
</p>
{#if rows.length > 0}<Table label={t('Reasons for the risk')} {rows} columns={COLUMNS} />{/if}
