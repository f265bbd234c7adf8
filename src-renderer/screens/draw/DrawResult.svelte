<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { onMount } from 'svelte';
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { Study } from '../../../src-shared/routes/core.ts';
  import type { DrawRecord, DrawSettings, NumberedDraw, PanelList } from '../../../src-shared/routes/draw.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Chances from '../../charts/Chances.svelte';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { featureColumns, identityColumns } from '../../components/person-columns.ts';
  import Problems from '../../components/Problems.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { notices } from '../../notices.svelte.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { percent } from '../../wording.ts';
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
    /** Is given the part that waits for the organiser. */
    reveal?: (next: Element) => void;
  }

  const { assembly, study, onagain, onproject, reveal }: Props = $props();
  const { view, people } = $derived(assembly);
  const { result: draw, stale } = $derived(study);
  const { size } = $derived(draw);
  const volunteers = $derived(draw.entrants.length);
  const chances = $derived(new Map(draw.entrants.map(({ id, chance }) => [id, chance])));
  const entered = $derived(people.filter(({ id }) => chances.has(id)));
  const panel = $derived(new Set(draw.lot?.panel));
  const withoutChance = $derived(entered.filter(({ id }) => chances.get(id) === 0));
  const columns: Column<PersonView>[] = $derived([
    ...identityColumns(view),
    { heading: t('Chance'), value: ({ id }) => chances.get(id) ?? 0, cell: chance, numeric: true, width: 6 },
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
      {
        heading: t(/* Heads a column of stand-in ids */ 'Published as'),
        value: ({ id }) => standIns[places.get(id) ?? 0],
      },
      {
        heading: t(/* Heads a column that counts the panels that a person is on */ 'Panels'),
        value: ({ id }) => counts[places.get(id) ?? 0],
        numeric: true,
        width: 6,
      },
    ];
  }

  async function adopt(): Promise<void> {
    await assembly.changePeople(call('draw.adopt', assembly.key));
    adoptedAt = study.createdAt;
    notices.confirm(
      t('{size, plural, one {The person drawn is} other {The # people drawn are}} now your panel.', {
        size: draw.size,
      }),
    );
  }
</script>

{#snippet chance({ id }: PersonView)}{percent(chances.get(id) ?? 0)}{/snippet}

{#snippet list(label: string, rows: PersonView[])}
  <Table {label} {rows} {columns} long={rows.length > SHORT_LIST} />
{/snippet}

{#if stale && adoptedAt !== study.createdAt}
  <Callout tone="warning">
    <Sentence
      of={msg(
        '<b>This is out of date.</b> The people or quotas have changed since. Draw again to bring it up to date.',
      )}
    />
  </Callout>
{/if}

<section class="card answer">
  <div role="status">
    <h2 class="lead">
      {#if draw.lot && draw.list}
        {t(
          'Panel {number} was drawn: {size, number} of {volunteers, plural, one {# volunteer} other {# volunteers}}.',
          { number: draw.lot.number ?? 0, size, volunteers },
        )}
      {:else if draw.list}
        {t('The list of {panels, plural, one {# panel} other {# panels}} is ready. Nobody is picked yet.', {
          panels: draw.list.panels.length,
        })}
      {:else if draw.few && !draw.lot}
        {t('Nobody has been drawn yet: these quotas leave hardly any choice.')}
      {:else if draw.lot}
        {t(
          '{size, number} of {volunteers, plural, one {# volunteer} other {# volunteers}} were drawn, with the seed {seed}.',
          { size, volunteers, seed: String(draw.lot.seed) },
        )}
      {:else if draw.proven === false && !study.settings.chancesOnly}
        {t('Nobody has been drawn yet: a fairer lottery may exist.')}
      {:else}
        {t('These are the chances in a draw for {seats, plural, one {# seat} other {# seats}}, whatever the seed.', {
          seats: size,
        })}
      {/if}
    </h2>
    <p class="hint">{describeChances(draw)}</p>
  </div>
  {#if adopted}
    <div class="adopted">
      <strong class="row"><Check />{t('This is your panel')}</strong>
      <a href={stepAddress(view.id, 'panel', 'confirm')}>{t('Record who accepts or declines')}</a>
    </div>
  {:else if draw.lot && !stale}
    <button class="button primary" onclick={() => (view.panel > 0 ? (confirming = true) : adopt())}>
      {t('Adopt this panel')}
    </button>
  {/if}
</section>

<Problems problems={draw.problems ?? []} />
{#if !draw.lot && !draw.list && !stale && (draw.few || draw.proven === false)}
  <div class="row" {@attach reveal}>
    {#if draw.few?.widen}
      {@const { widen } = draw.few}
      <button class="button primary" onclick={() => onagain({ widen })}>
        {t('Widen the quotas by {widen, plural, one {# seat} other {# seats}}', { widen })}
      </button>
    {/if}
    {#if draw.proven === false && draw.effort !== 'thorough'}
      <button class={['button', { primary: !draw.few?.widen }]} onclick={() => onagain({ effort: 'thorough' })}>
        {t('Search longer')}
      </button>
    {/if}
    <button class="button" onclick={() => onagain({ cautious: false, chancesOnly: false })}>
      {t('Go on with these chances')}
    </button>
  </div>
{/if}
{#if draw.list && !draw.lot && !stale}<div {@attach reveal}>
    <PublicList assemblyId={view.id} list={draw.list} {onproject} />
  </div>{/if}

{#if withoutChance.length > 0}
  <section class="stack">
    <h2>
      {#if draw.entrants.some(({ unproven }) => unproven)}
        {t('No panel was found for {count, plural, one {# person} other {# people}}', { count: withoutChance.length })}
      {:else}
        {t('No valid panel can include {count, plural, one {this person} other {these # people}}', {
          count: withoutChance.length,
        })}
      {/if}
    </h2>
    <p class="quiet">{t('To give them a chance, widen the quotas of their groups, and draw again.')}</p>
    {@render list(t('people with no chance'), withoutChance)}
  </section>
{/if}

<Chances chances={[...chances.values()]} description={describeChances(draw)}>
  {#snippet table()}{@render list(t('chances'), entered)}{/snippet}
</Chances>

{#if draw.changes.length > 0}
  <Disclosure
    title={t('Quotas changed for this draw')}
    note={t('{count, plural, one {# group} other {# groups}}', { count: draw.changes.length })}
  >
    <QuotaChanges changes={draw.changes} />
  </Disclosure>
{/if}

{#if record && (draw.lot || !draw.list)}
  <Disclosure
    title={draw.lot ? t('How anyone can repeat this draw') : t('What to publish before the draw')}
    note={t('The file and its fingerprint')}
  >
    <DrawFacts {record} />
    <div class="row">
      <SaveDraw {assembly} which="latest" />
      <span class="hint">
        {t('It has each volunteer’s id, groups and chance. Ids that could name someone are replaced.')}
      </span>
    </div>
  </Disclosure>
{/if}

{#if draw.lot}
  <section class="stack">
    <h2>{t('Who was drawn')}</h2>
    {@render list(
      t('people drawn'),
      entered.filter(({ id }) => panel.has(id)),
    )}
  </section>
{/if}

{#if confirming}
  <Dialog
    title={t('Replace the panel?')}
    action={t('Replace the panel')}
    onconfirm={adopt}
    onclose={() => (confirming = false)}
  >
    <p>
      {t(
        '{count, plural, one {There is # person} other {There are # people}} on the panel now. Those who were not drawn go back to the pool, and any alternates will need choosing again.',
        { count: view.sitting },
      )}
    </p>
  </Dialog>
{/if}

<style>
  .answer > .adopted {
    flex: none;
  }
</style>
