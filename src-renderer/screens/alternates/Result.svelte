<script lang="ts">
  import type { Run } from '../../../src-shared/run.ts';
  import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
  import GroupSeats from '../../charts/GroupSeats.svelte';
  import Callout from '../../components/Callout.svelte';
  import Figures from '../../components/Figures.svelte';
  import { featureColumns, identityColumns, rosterColumns } from '../../components/person-columns.ts';
  import Problems from '../../components/Problems.svelte';
  import Table from '../../components/Table.svelte';
  import { counted, people as countPeople, tenths } from '../../wording.ts';
  import Details from './Details.svelte';
  import { headline } from './headline.ts';

  const SHORT_LIST = 40;

  const { view, run, people }: { view: AssemblyView; run: Run; people: PersonView[] } = $props();
  const chosen = $derived(new Set(run.alternates));
  const alternates = $derived(people.filter(({ id }) => chosen.has(id)));
  const columns = $derived([
    ...identityColumns(view),
    ...rosterColumns(view, view.roles.contact),
    ...featureColumns(view),
  ]);
  const stale = $derived(view.steps.alternates.state === 'stale');
  const figures = $derived(
    (
      [
        ['Seats short, all groups', 'seatsShort'],
        ['Seats left empty', 'emptySeats'],
      ] as const
    ).map(([label, measure]) => ({
      label,
      value: tenths(run.score[measure]),
      note: chosen.size > 0 ? `${tenths(run.without[measure])} with none` : undefined,
    })),
  );
  let listHeading: HTMLElement | undefined = $state();

  function showList(): void {
    listHeading?.focus();
    listHeading?.scrollIntoView();
  }
</script>

{#if stale}
  <Callout tone="warning">
    <strong>This result is out of date.</strong> The people, quotas, panel or risk have changed since. Choose again to bring
    it up to date.
  </Callout>
{/if}
<Problems problems={run.problems} />

<section class={['card answer', { stale }]}>
  <div>
    <h2 class="lead">{headline(run)}</h2>
    <p class="hint">
      {#if run.without.emptySeats === 0}
        Nobody is expected to drop out, so there is nothing for alternates to repair.
      {:else if chosen.size === 0}
        Ask for one or more alternates to see what they would gain.
      {:else}
        Averages over {counted(run.score.scenarios, 'simulated assembly', 'simulated assemblies')}.
        <button class="link" onclick={showList}>See who was chosen</button>
      {/if}
    </p>
  </div>
  <Figures {figures} />
</section>

<GroupSeats {run} />

{#if chosen.size > 0}
  <section class="stack list">
    <h2 tabindex="-1" bind:this={listHeading}>Your {counted(chosen.size, 'alternate')}</h2>
    {#if alternates.length < chosen.size}
      <p class="quiet">{countPeople(chosen.size - alternates.length)} chosen then cannot be found in the roster now.</p>
    {/if}
    <Table label="alternates" rows={alternates} {columns} long={alternates.length > SHORT_LIST} />
  </section>
{/if}

<Details {run} />

<style>
  .stale {
    border-color: var(--line);
    background: var(--surface-quiet);
  }

  .list h2 {
    margin-top: var(--space-2);
    scroll-margin-top: var(--space-4);
  }
</style>
