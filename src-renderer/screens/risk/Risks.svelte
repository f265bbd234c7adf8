<!-- @component The panelists, from the likeliest to drop out. -->
<script lang="ts">
  import type { RiskExplanation } from '../../../src-shared/history.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Badge from '../../components/Badge.svelte';
  import { featureColumns, identityColumns, rosterColumns } from '../../components/person-columns.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { number, tenths } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import PersonRisk from './PersonRisk.svelte';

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
        heading: 'Risk',
        value: ({ probability }) => probability ?? -1,
        cell: risk,
        numeric: true,
        width: overridden > 0 ? 8.5 : 5.5,
      },
      { heading: 'Details', value: () => '', cell: details, width: 8.5 },
      ...features,
      ...rosterColumns(view, withoutQuota),
    ];
  });

  async function open(person: PersonView): Promise<void> {
    opened = { person, explanation: await call('dropout.explain', { ...assembly.key, personId: person.id }) };
  }
</script>

{#snippet risk({ probability, overridden }: PersonView)}
  {#if overridden}<Badge tone="note" text="Yours" />{/if}
  {probability === null ? 'Missing' : `${tenths(100 * probability)}%`}
{/snippet}

{#snippet details(person: PersonView, tabindex: number)}
  <button class="button bare small" aria-label="Why, or change: {person.name}" {tabindex} onclick={() => open(person)}>
    Why, or change
  </button>
{/snippet}

<Table label="panelists by risk" rows={panel} {columns} long>
  {#snippet tools()}
    <p class="quiet">
      Your panelists, by risk.
      {#if overridden > 0}You gave your own figure for {number(overridden)} of them.{/if}
    </p>
  {/snippet}
</Table>

{#if opened}<PersonRisk {assembly} {...opened} onclose={() => (opened = null)} />{/if}

<style>
  button {
    margin-left: calc(-1 * var(--space-2));
  }
</style>
