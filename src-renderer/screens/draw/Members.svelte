<!-- @component Everyone eligible, with a tick for those on the panel. -->
<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import Sentence from '../../components/Sentence.svelte';
  import Leaving from './Leaving.svelte';
  import { onMount, untrack } from 'svelte';
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import { featureColumns, identityColumns } from '../../components/person-columns.ts';
  import Split from '../../components/Split.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import Tick from '../../components/Tick.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import { moment } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { sinceTheDraw } from './draw-words.ts';
  import Tally from './Tally.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);

  // Those on the panel at the start come first, and stay there: a row must not jump away from under a tick.
  const first = new Set(untrack(() => people.filter(({ standing }) => standing === 'panel').map(({ id }) => id)));
  const eligible = $derived(people.filter(({ standing, dropped }) => standing !== 'left-out' && !dropped));
  const rows = $derived([
    ...eligible.filter(({ id }) => first.has(id)),
    ...eligible.filter(({ id }) => !first.has(id)),
  ]);
  const columns: Column<PersonView>[] = $derived([
    { heading: t('On panel'), value: ({ standing }) => (standing === 'panel' ? 0 : 1), cell: tick, width: 6 },
    ...identityColumns(view),
    ...featureColumns(view),
  ]);
  let leaving: PersonView | null = $state.raw(null);
  let drawn: DrawRecord | null = $state.raw(null);

  onMount(async () => (drawn = await call('draw.record', { ...assembly.key, which: 'adopted' })));
</script>

{#snippet tick(person: PersonView, tabindex: number)}
  {@const { id, name, standing } = person}
  {#key id}
    <Tick
      {tabindex}
      label={t('{name} is on the panel', { name })}
      checked={standing === 'panel' && leaving?.id !== id}
      onchange={async (ticked) => {
        if (!ticked && first.has(id) && view.schedule.seats) leaving = person;
        else await assembly.setStanding(id, ticked ? 'panel' : 'pool');
      }}
    />
  {/key}
{/snippet}

{#if first.size === 0}
  <Callout tone="note">
    <Sentence
      of={msg(
        'No panel yet? <link>Draw it by lot</link>. If it has been drawn, tick the people who were selected, or import a file that lists them.',
      )}
    >
      {#snippet link(words)}<a href={stepAddress(view.id, 'panel', 'draw')}>{words}</a>{/snippet}
    </Sentence>
  </Callout>
{:else if drawn}
  <p class="hint">
    {drawn.result.changes.length > 0
      ? t('Drawn by lot on {when}, to quotas that differ from those shown here.', { when: moment(drawn.createdAt) })
      : t('Drawn by lot on {when}.', { when: moment(drawn.createdAt) })}
    {sinceTheDraw(drawn.result, people)}
  </p>
{/if}
<Split sideLabel={t('The panel against its quotas')} sideWidth="18.5rem">
  <Table label={t('volunteers')} {rows} {columns} long />
  {#snippet side()}<Tally {view} />{/snippet}
</Split>
{#if leaving}<Leaving {assembly} person={leaving} onclose={() => (leaving = null)} />{/if}
