<script lang="ts">
  import { untrack } from 'svelte';
  import { awaitsAdoption } from '../../../src-shared/run.ts';
  import type { Run, Score } from '../../../src-shared/run.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import GroupSeats from '../../charts/GroupSeats.svelte';
  import Callout from '../../components/Callout.svelte';
  import Figures from '../../components/Figures.svelte';
  import Problems from '../../components/Problems.svelte';
  import { tenths } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { Recording } from '../meetings/recording.svelte.ts';
  import TopUp from '../meetings/TopUp.svelte';
  import OtherSpread from '../risk/OtherSpread.svelte';
  import Adoption from './Adoption.svelte';
  import ChosenList from './ChosenList.svelte';
  import Details from './Details.svelte';
  import { headline } from './headline.ts';
  import KeepWarm from './KeepWarm.svelte';
  import LotteryTrades from './LotteryTrades.svelte';
  import NearBest from './NearBest.svelte';
  import { shortWithBadLuck } from './plans.ts';

  interface Props {
    assembly: OpenAssembly;
    run: Run;
    ondecline: (person: PersonView) => void;
  }

  const FIGURES: [label: string, of: (score: Score) => number | null][] = [
    ['Seats short, all groups', ({ seatsShort }) => seatsShort],
    ['With bad luck', shortWithBadLuck],
    ['Seats left empty', ({ emptySeats }) => emptySeats],
  ];

  const { assembly, run, ondecline }: Props = $props();
  const { view, people } = $derived(assembly);
  const { panel, extras, alternates, settings } = $derived(run);
  const helpers = $derived((extras ?? alternates).length);
  const stale = $derived(view.steps.alternates.state === 'stale');
  const waits = $derived(awaitsAdoption(run, people));
  const figures = $derived(
    FIGURES.flatMap(([label, of]) => {
      const [these, none] = [of(run.score), of(run.without)];
      if (these === null || none === null) return [];
      return { label, value: tenths(these), note: helpers > 0 ? `${tenths(none)} with none` : undefined };
    }),
  );
  const recording = untrack(() => new Recording(assembly));
  let lists: HTMLElement | undefined = $state();

  export function showList(): void {
    const heading = lists?.querySelector('h2');
    heading?.focus();
    heading?.scrollIntoView();
  }
</script>

{#if stale}
  <Callout tone="warning">
    <strong>This result is out of date.</strong> The people, quotas, panel or risk have changed since. Choose again to bring
    it up to date.
  </Callout>
{/if}
{#if !stale}<TopUp {assembly} /><OtherSpread {view} {settings} />{/if}
<Problems problems={run.problems} />

<section class={['card answer', { stale }]}>
  <div>
    <h2 class="lead">{headline(run)}</h2>
    <p class="hint">
      {#if run.without.emptySeats === 0 && !panel}
        Nobody is expected to drop out, so there is nothing for {extras ? 'extras' : 'alternates'} to repair.
      {:else if helpers === 0 && !panel}
        {extras && settings.budget > 0
          ? 'No extra panelist was found who would bring the quotas closer.'
          : `Ask for one or more ${extras ? 'extras' : 'alternates'} to see what they would gain.`}
      {:else}
        {#if extras && helpers < settings.budget}Adding more was not found to help.{/if}
        Averages over {counted(run.score.scenarios, 'simulated assembly', 'simulated assemblies')}; bad luck is the
        worst tenth of them.
        <button class="link" onclick={showList}>See who was chosen</button>
      {/if}
    </p>
    {#if !stale && alternates.length > 0}<NearBest assemblyId={view.id} {run} />{/if}
  </div>
  <Figures {figures} />
</section>

{#if panel && !stale}<Adoption {assembly} {panel} {waits} />{/if}

{#if run.lottery}
  <section class="card stack">
    <h2>The lottery</h2>
    <LotteryTrades {run} lottery={run.lottery} />
  </section>
{/if}

<GroupSeats {run} />

{#if helpers > 0 || panel}
  <div class="stack" bind:this={lists}>
    {#if panel}
      <ChosenList
        {view}
        {run}
        {people}
        ids={panel}
        part="panelist"
        ondecline={settings.plan === 'panel' ? ondecline : undefined}
      />
    {/if}
    {#if helpers > 0}
      <ChosenList
        {view}
        {run}
        {people}
        ids={extras ?? alternates}
        part={extras ? 'extra panelist' : 'alternate'}
        ondecline={waits ? undefined : ondecline}
        recording={waits || extras ? undefined : recording}
      />
    {/if}
  </div>
{/if}

{#if !stale && !waits && !extras && !view.schedule.finishedAt}<KeepWarm {assembly} {run} />{/if}

<Details {run} />

<style>
  .stale {
    border-color: var(--line);
    background: var(--surface-quiet);
  }
</style>
