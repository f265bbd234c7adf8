<!-- @component Who must, and who must not, be chosen. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
  import { featureColumns, identityColumns } from '../../components/person-columns.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import Tick from '../../components/Tick.svelte';
  import type { Asking, Ruling } from './asking.svelte.ts';
  import { PLAN_WORDS } from './plans.ts';

  interface Props {
    view: AssemblyView;
    asking: Asking;
    people: PersonView[];
  }

  const { view, asking, people }: Props = $props();
  const { rulings } = $derived(asking);
  // Those ruled on come first, but no row moves as it is ticked.
  const rows = $derived.by(() => {
    const ruled = untrack(() => new Set(rulings.keys()));
    return people.toSorted((a, b) => Number(ruled.has(b.id)) - Number(ruled.has(a.id)));
  });
  const columns: Column<PersonView>[] = $derived([
    { heading: t('Keep'), value: ({ id }) => (rulings.get(id) === 'keep' ? '✓' : ''), cell: keep, width: 4.5 },
    {
      heading: t('Rule out'),
      value: ({ id }) => (rulings.get(id) === 'exclude' ? '✓' : ''),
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
    t('Keep {name}', { name: person.name }),
    tabindex,
  )}{/snippet}
{#snippet exclude(person: PersonView, tabindex: number)}
  {@render tick(person, 'exclude', t('Rule out {name}', { name: person.name }), tabindex)}
{/snippet}

<div class="stack">
  <p class="quiet">
    {t(
      'Tick who must be chosen and who must not, then press “{action}” below. Those you keep count towards the number. The report says how many you kept and ruled out.',
      { action: PLAN_WORDS[asking.plan].action },
    )}
  </p>
  <Table label={t('Volunteers to keep or rule out')} {rows} {columns} long>
    {#snippet tools()}
      <button class="button small" onclick={() => clear('keep')}>{t('Keep nobody')}</button>
      <button class="button small" onclick={() => clear('exclude')}>{t('Rule out nobody')}</button>
    {/snippet}
  </Table>
</div>
