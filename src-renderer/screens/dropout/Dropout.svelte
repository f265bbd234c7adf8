<script lang="ts">
  import { untrack } from 'svelte';
  import { DEFAULT_DROPOUT_RATE } from '../../../src-shared/assembly.ts';
  import type { DropoutSource } from '../../../src-shared/assembly.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Choice from '../../components/Choice.svelte';
  import { featureColumns, identityColumns } from '../../components/person-columns.ts';
  import Problems from '../../components/Problems.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { percent } from '../../wording.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import Expected from './Expected.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);
  const { dropout, roles } = untrack(() => view);

  let kind = $state(dropout.kind);
  let inHundred = $state(Number((100 * (dropout.kind === 'rate' ? dropout.rate : DEFAULT_DROPOUT_RATE)).toFixed(6)));
  let column = $state(dropout.kind === 'column' ? dropout.column : (roles.probability ?? ''));
  let form: HTMLFormElement | undefined = $state();

  const panel = $derived(
    people.filter(({ standing }) => standing === 'panel').sort((a, b) => (b.probability ?? 2) - (a.probability ?? 2)),
  );
  const columns: Column<PersonView>[] = $derived([
    ...identityColumns(view),
    { heading: 'Risk', value: ({ probability }) => probability ?? -1, cell: risk, numeric: true, width: 6 },
    ...featureColumns(view),
  ]);

  async function store(): Promise<void> {
    if (kind === 'rate' ? !form?.reportValidity() : column === '') return;
    const source: DropoutSource = kind === 'rate' ? { kind, rate: inHundred / 100 } : { kind, column };
    await assembly.changePeople(call('dropout.set', { ...assembly.key, source }));
  }
</script>

{#snippet risk({ probability }: PersonView)}{probability === null ? 'Missing' : percent(probability)}{/snippet}

<StepPage {view} step="dropout" placesProblems>
  <form class="card" bind:this={form} onchange={store} onsubmit={(event) => event.preventDefault()}>
    <fieldset>
      <legend class="unseen">Where the risk comes from</legend>
      <div class="stack">
        <Choice label="One rate for everyone" hint="About one panelist in ten drops out of a typical assembly.">
          <input type="radio" name="kind" value="rate" bind:group={kind} />
        </Choice>
        <label class="row">
          <input
            type="number"
            min="0"
            max="100"
            step="any"
            required={kind === 'rate'}
            disabled={kind !== 'rate'}
            bind:value={inHundred}
          />
          per cent drop out
        </label>
      </div>
      <div class="stack">
        <Choice label="A column of the roster" hint="Your own estimate for each person, such as 0.15 or 15%.">
          <input type="radio" name="kind" value="column" bind:group={kind} />
        </Choice>
        <div class="row">
          <select aria-label="Column with the risk" disabled={kind !== 'column'} bind:value={column}>
            <option value="" disabled>Choose a column…</option>
            {#each view.columns as heading (heading)}<option>{heading}</option>{/each}
          </select>
        </div>
      </div>
    </fieldset>
  </form>
  <Problems problems={view.steps.dropout.problems} />

  {#if view.panel === 0}
    <NeedsStep assemblyId={view.id} step="panel" text="Once there is a panel, you will see how many may leave it." />
  {:else}
    {#if view.steps.dropout.state !== 'blocked'}<Expected {view} />{/if}
    {#if view.dropout.kind === 'column'}<Table label="panelists by risk" rows={panel} {columns} long />{/if}
  {/if}
</StepPage>

<style>
  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr));
    gap: var(--space-5);
  }

  .stack {
    gap: var(--space-2);
  }

  .row {
    margin-left: 1.625rem;
  }
</style>
