<!-- @component The panelists, from the likeliest to drop out. -->
<script lang="ts">
  import type { RiskExplanation } from '../../../src-shared/history.ts';
  import { inUse, t } from '../../../src-shared/language/translator.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Badge from '../../components/Badge.svelte';
  import { featureColumns, identityColumns, rosterColumns } from '../../components/person-columns.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import PersonRisk from './PersonRisk.svelte';

  const TO_A_TENTH = { style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 1 } as const;

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);
  let opened: { person: PersonView; explanation: RiskExplanation } | null = $state.raw(null);

  // A missing risk comes first, as it has to be put right.
  const panel = $derived(
    people
      .filter(({ standing, dropped }) => standing === 'panel' && !dropped)
      .sort((a, b) => (b.probability ?? 2) - (a.probability ?? 2)),
  );
  const overridden = $derived(panel.filter((person) => person.overridden).length);
  const columns: Column<PersonView>[] = $derived.by(() => {
    const features = featureColumns(view);
    const predictors = view.dropout.kind === 'history' ? (view.dropout.predictors ?? []) : [];
    const withoutQuota = predictors.filter((column) => features.every(({ heading }) => heading !== column));
    return [
      ...identityColumns(view),
      {
        heading: t('Risk'),
        value: ({ probability }) => probability ?? -1,
        cell: risk,
        numeric: true,
        width: overridden > 0 ? 8.5 : 5.5,
      },
      { heading: t('Details'), value: () => '', cell: details, width: 8.5 },
      ...features,
      ...rosterColumns(view, withoutQuota),
    ];
  });

  async function open(person: PersonView): Promise<void> {
    opened = { person, explanation: await call('dropout.explain', { ...assembly.key, personId: person.id }) };
  }
</script>

{#snippet risk({ probability, overridden }: PersonView)}
  {#if overridden}<Badge tone="note" text={t(/* The organiser’s own figure for a risk */ 'Yours')} />{/if}
  {probability === null ? t('Missing') : inUse().format(Intl.NumberFormat, TO_A_TENTH).format(probability)}
{/snippet}

{#snippet details(person: PersonView, tabindex: number)}
  <button
    class="button bare small"
    aria-label={t('Why, or change: {name}', { name: person.name })}
    {tabindex}
    onclick={() => open(person)}
  >
    {t('Why, or change')}
  </button>
{/snippet}

<Table label={t('panelists by risk')} rows={panel} {columns} long>
  {#snippet tools()}
    <p class="quiet">
      {t('Your panelists, by risk.')}
      {#if overridden > 0}{t('You gave your own figure for {overridden, number} of them.', { overridden })}{/if}
    </p>
  {/snippet}
</Table>

{#if opened}<PersonRisk {assembly} {...opened} onclose={() => (opened = null)} />{/if}

<style>
  button {
    margin-left: calc(-1 * var(--space-2));
  }
</style>
