<script lang="ts">
  import { untrack } from 'svelte';
  import type { PersonView } from '../../../src-shared/views.ts';
  import Callout from '../../components/Callout.svelte';
  import { featureColumns, identityColumns } from '../../components/person-columns.ts';
  import Split from '../../components/Split.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import Tick from '../../components/Tick.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import ImportButton from '../import/ImportButton.svelte';
  import Tally from './Tally.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);

  // Those on the panel at the start come first, and stay there: a row must not jump away from under a tick.
  const first = new Set(untrack(() => people.filter(({ standing }) => standing === 'panel').map(({ id }) => id)));
  const rows = $derived([
    ...people.filter(({ id }) => first.has(id)),
    ...people.filter(({ id, standing }) => !first.has(id) && standing !== 'left-out'),
  ]);
  const columns: Column<PersonView>[] = $derived([
    { heading: 'On panel', value: ({ standing }) => (standing === 'panel' ? 0 : 1), cell: tick, width: 6 },
    ...identityColumns(view),
    ...featureColumns(view),
  ]);
</script>

{#snippet tick({ id, name, standing }: PersonView, tabindex: number)}
  {#key id}
    <Tick
      {tabindex}
      label="{name} is on the panel"
      checked={standing === 'panel'}
      onchange={(ticked) => assembly.setStanding(id, ticked ? 'panel' : 'pool')}
    />
  {/key}
{/snippet}

<StepPage {view} step="panel" placesProblems>
  {#snippet actions()}<ImportButton label="Import the panel from a file" />{/snippet}

  {#if first.size === 0}
    <Callout tone="note">
      Tick the people who were selected, or import a file that lists them. Everyone else is in the pool.
    </Callout>
  {/if}
  <Split sideLabel="The panel against its quotas" sideWidth="18.5rem">
    <Table label="volunteers" {rows} {columns} long />
    {#snippet side()}<Tally {view} />{/snippet}
  </Split>
</StepPage>
