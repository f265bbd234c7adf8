<script lang="ts">
  import House from '@lucide/svelte/icons/house';
  import type { Standing } from '../../../src-shared/assembly.ts';
  import type { Problem } from '../../../src-shared/problems/problem.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Badge from '../../components/Badge.svelte';
  import { identityColumns, rosterColumns } from '../../components/person-columns.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { number } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import ImportButton from '../import/ImportButton.svelte';
  import Households from './Households.svelte';

  const STANDINGS: Record<Standing, string> = { panel: 'Panel', pool: 'Pool', 'left-out': 'Left out' };

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);
  let only: Standing | '' = $state('');
  let settingHouseholds = $state(false);

  const rows = $derived(only ? people.filter(({ standing }) => standing === only) : people);
  const incomplete = $derived(Object.values(view.steps).some(({ problems }) => problems.some(isBlank)));
  const columns: Column<PersonView>[] = $derived.by(() => {
    // The status in the file is left out: ticks on the Panel step can have overtaken it.
    const shownOtherwise = [view.roles.id, ...view.roles.name, ...view.roles.status];
    return [
      ...identityColumns(view),
      { heading: 'Standing', value: ({ standing }) => STANDINGS[standing], cell: standingBadge, width: 6.5 },
      ...rosterColumns(
        view,
        view.columns.filter((heading) => !shownOtherwise.includes(heading)),
      ),
    ];
  });

  function isBlank({ code, severity }: Problem): boolean {
    return code === 'blank-value' && severity === 'error';
  }
</script>

{#snippet standingBadge({ standing }: PersonView)}
  <Badge
    tone={({ panel: 'note', pool: undefined, 'left-out': 'warning' } as const)[standing]}
    text={STANDINGS[standing]}
  />
{/snippet}

<StepPage {view} step="people">
  {#snippet actions()}
    <button class="button" onclick={() => (settingHouseholds = true)}>
      <House />Households: {view.roles.household.length > 0 ? 'on' : 'off'}
    </button>
    <ImportButton label="Import a newer version" />
  {/snippet}

  {#if incomplete}
    <p>
      <button class="button" onclick={() => assembly.changePeople(call('people.skipIncomplete', assembly.key))}>
        Leave out pool members with a blank answer
      </button>
    </p>
  {/if}
  <Table label="people" {rows} {columns} long>
    {#snippet tools()}
      <select aria-label="Show" bind:value={only}>
        <option value="">Everyone ({number(people.length)})</option>
        <option value="panel">Panel ({number(view.panel)})</option>
        <option value="pool">Pool ({number(view.pool)})</option>
        <option value="left-out">Left out ({number(view.leftOut)})</option>
      </select>
    {/snippet}
  </Table>
</StepPage>

{#if settingHouseholds}<Households {assembly} onclose={() => (settingHouseholds = false)} />{/if}
