<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { onMount } from 'svelte';
  import type { Study } from '../../../src-shared/routes/core.ts';
  import type { DrawRecord, DrawSettings, NumberedDraw, PanelList } from '../../../src-shared/routes/draw.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { call } from '../../backend.ts';
  import Chances from '../../charts/Chances.svelte';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { featureColumns, identityColumns } from '../../components/person-columns.ts';
  import Problems from '../../components/Problems.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { notices } from '../../notices.svelte.ts';
  import { number, people as countPeople, percent } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { describeChances, sinceTheDraw } from './draw-words.ts';
  import DrawFacts from './DrawFacts.svelte';
  import PublicList from './PublicList.svelte';
  import QuotaChanges from './QuotaChanges.svelte';
  import SaveDraw from './SaveDraw.svelte';

  const SHORT_LIST = 40;

  interface Props {
    assembly: OpenAssembly;
    study: Study<DrawSettings, NumberedDraw> & { stale: boolean };
    /** Asks for the same again, but for this. */
    onagain: (change: Partial<DrawSettings>) => void;
    onproject: () => void;
  }

  const { assembly, study, onagain, onproject }: Props = $props();
  const { view, people } = $derived(assembly);
  const { result: draw, stale } = $derived(study);
  const chances = $derived(new Map(draw.entrants.map(({ id, chance }) => [id, chance])));
  const entered = $derived(people.filter(({ id }) => chances.has(id)));
  const panel = $derived(new Set(draw.lot?.panel));
  const withoutChance = $derived(entered.filter(({ id }) => chances.get(id) === 0));
  const columns: Column<PersonView>[] = $derived([
    ...identityColumns(view),
    { heading: 'Chance', value: ({ id }) => chances.get(id) ?? 0, cell: chance, numeric: true, width: 6 },
    ...(draw.list ? listColumns(draw.list) : []),
    ...featureColumns(view),
  ]);
  let record: DrawRecord | null = $state.raw(null);
  let adoptedAt: string | undefined = $state();
  let confirming = $state(false);
  const adopted = $derived(adoptedAt === study.createdAt && sinceTheDraw(draw, people) === '');

  onMount(async () => {
    adoptedAt = (await call('draw.record', { ...assembly.key, which: 'adopted' }))?.createdAt;
    record = await call('draw.record', { ...assembly.key, which: 'latest' });
  });

  function listColumns({ standIns, counts }: PanelList): Column<PersonView>[] {
    const places = new Map(draw.entrants.map(({ id }, at) => [id, at]));
    return [
      { heading: 'Published as', value: ({ id }) => standIns[places.get(id) ?? 0] },
      { heading: 'Panels', value: ({ id }) => counts[places.get(id) ?? 0], numeric: true, width: 6 },
    ];
  }

  async function adopt(): Promise<void> {
    await assembly.changePeople(call('draw.adopt', assembly.key));
    adoptedAt = study.createdAt;
    notices.confirm(`The ${countPeople(draw.size)} drawn are now your panel.`);
  }
</script>

{#snippet chance({ id }: PersonView)}{percent(chances.get(id) ?? 0)}{/snippet}

{#snippet list(label: string, rows: PersonView[])}
  <Table {label} {rows} {columns} long={rows.length > SHORT_LIST} />
{/snippet}

{#if stale && adoptedAt !== study.createdAt}
  <Callout tone="warning">
    <strong>This is out of date.</strong> The people or quotas have changed since. Draw again to bring it up to date.
  </Callout>
{/if}

<section class="card answer">
  <div role="status">
    <h2 class="lead">
      {#if draw.lot && draw.list}
        Panel {draw.lot.number} was drawn: {number(draw.size)} of {counted(draw.entrants.length, 'volunteer')}.
      {:else if draw.list}
        The list of {counted(draw.list.panels.length, 'panel')} is ready. Nobody is picked yet.
      {:else if draw.few && !draw.lot}
        Nobody has been drawn yet: these quotas leave hardly any choice.
      {:else if draw.lot}
        {number(draw.size)} of {counted(draw.entrants.length, 'volunteer')} were drawn, with the seed {draw.lot.seed}.
      {:else}
        These are the chances in a draw for {counted(draw.size, 'seat')}, whatever the seed.
      {/if}
    </h2>
    <p class="hint">{describeChances(draw)}</p>
  </div>
  {#if adopted}
    <strong class="row"><Check />This is your panel</strong>
  {:else if draw.lot && !stale}
    <button class="button primary" onclick={() => (view.panel > 0 ? (confirming = true) : adopt())}>
      Adopt this panel
    </button>
  {/if}
</section>

<Problems problems={draw.problems ?? []} />
{#if !draw.lot && !draw.list && !stale && (draw.few || draw.proven === false)}
  <div class="row">
    {#if draw.few?.widen}
      {@const { widen } = draw.few}
      <button class="button primary" onclick={() => onagain({ widen })}>
        Widen the quotas by {counted(widen, 'seat')}
      </button>
    {/if}
    {#if draw.proven === false && draw.effort !== 'thorough'}
      <button class="button" onclick={() => onagain({ effort: 'thorough' })}>Search longer</button>
    {/if}
    <button class="button" onclick={() => onagain({ cautious: false, chancesOnly: false })}>
      Go on with these chances
    </button>
  </div>
{/if}
{#if draw.list && !draw.lot && !stale}<PublicList assemblyId={view.id} list={draw.list} {onproject} />{/if}

{#if withoutChance.length > 0}
  <section class="stack">
    <h2>
      {#if draw.entrants.some(({ unproven }) => unproven)}
        No panel was found for {countPeople(withoutChance.length)}
      {:else}
        No valid panel can include {withoutChance.length === 1
          ? 'this person'
          : `these ${countPeople(withoutChance.length)}`}
      {/if}
    </h2>
    <p class="quiet">To give them a chance, widen the quotas of their groups, and draw again.</p>
    {@render list('people with no chance', withoutChance)}
  </section>
{/if}

<Chances chances={[...chances.values()]} description={describeChances(draw)}>
  {#snippet table()}{@render list('chances', entered)}{/snippet}
</Chances>

{#if draw.changes.length > 0}
  <Disclosure title="Quotas changed for this draw" note={counted(draw.changes.length, 'group')}>
    <QuotaChanges changes={draw.changes} />
  </Disclosure>
{/if}

{#if record && (draw.lot || !draw.list)}
  <Disclosure
    title={draw.lot ? 'How anyone can repeat this draw' : 'What to publish before the draw'}
    note="The file and its fingerprint"
  >
    <DrawFacts {record} />
    <SaveDraw {assembly} which="latest" />
  </Disclosure>
{/if}

{#if draw.lot}
  <section class="stack">
    <h2>Who was drawn</h2>
    {@render list(
      'people drawn',
      entered.filter(({ id }) => panel.has(id)),
    )}
  </section>
{/if}

{#if confirming}
  <Dialog title="Replace the panel?" action="Replace the panel" onconfirm={adopt} onclose={() => (confirming = false)}>
    <p>
      There {view.panel === 1 ? 'is' : 'are'}
      {countPeople(view.panel)} on the panel now. Those who were not drawn go back to the pool, and any alternates will need
      choosing again.
    </p>
  </Dialog>
{/if}
