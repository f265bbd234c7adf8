<!-- @component Who must, and who must not, be chosen. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
  import { featureColumns, identityColumns } from '../../components/person-columns.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import Tick from '../../components/Tick.svelte';
  import type { Asking, Ruling } from './asking.svelte.ts';

  interface Props {
    view: AssemblyView;
    asking: Asking;
    people: PersonView[];
    /** The words on the button that starts the choice. */
    action: string;
  }

  const { view, asking, people, action }: Props = $props();
  const { rulings } = $derived(asking);
  // Those ruled on come first, but no row moves as it is ticked.
  const rows = $derived.by(() => {
    const ruled = untrack(() => new Set(rulings.keys()));
    return people.toSorted((a, b) => Number(ruled.has(b.id)) - Number(ruled.has(a.id)));
  });
  const columns: Column<PersonView>[] = $derived([
    { heading: 'Keep', value: ({ id }) => (rulings.get(id) === 'keep' ? 'kept' : ''), cell: keep, width: 4.5 },
    {
      heading: 'Rule out',
      value: ({ id }) => (rulings.get(id) === 'exclude' ? 'ruled out' : ''),
      cell: exclude,
      width: 6,
    },
    ...identityColumns(view),
    ...featureColumns(view),
  ]);

  function clear(ruling: Ruling): void {
    for (const [id, given] of [...rulings]) if (given === ruling) rulings.delete(id);
  }
</script>

{#snippet tick({ id }: PersonView, ruling: Ruling, label: string, tabindex: number)}
  <Tick
    {label}
    {tabindex}
    checked={rulings.get(id) === ruling}
    onchange={async (on) => void (on ? rulings.set(id, ruling) : rulings.delete(id))}
  />
{/snippet}
{#snippet keep(person: PersonView, tabindex: number)}{@render tick(
    person,
    'keep',
    `Keep ${person.name}`,
    tabindex,
  )}{/snippet}
{#snippet exclude(person: PersonView, tabindex: number)}
  {@render tick(person, 'exclude', `Rule out ${person.name}`, tabindex)}
{/snippet}

<div class="stack">
  <p class="quiet">
    Tick who must be chosen and who must not, then press “{action}”. Those you keep count towards the number{asking.way ===
    'panel-and-alternates'
      ? ' of alternates'
      : ''}. The report says how many you kept and ruled out.
  </p>
  <Table label="volunteers to keep or rule out" {rows} {columns} long>
    {#snippet tools()}
      <button class="button small" onclick={() => clear('keep')}>Keep nobody</button>
      <button class="button small" onclick={() => clear('exclude')}>Rule out nobody</button>
    {/snippet}
  </Table>
</div>
