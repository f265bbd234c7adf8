<!-- @component The people whom the latest run chose. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { awaitsAdoption } from '../../../src-shared/run.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import Callout from '../../components/Callout.svelte';
  import Problems from '../../components/Problems.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { Recording } from '../meetings/recording.svelte.ts';
  import TopUp from '../meetings/TopUp.svelte';
  import OtherSpread from '../risk/OtherSpread.svelte';
  import Adoption from './Adoption.svelte';
  import ChosenList from './ChosenList.svelte';
  import KeepWarm from './KeepWarm.svelte';
  import NearBest from './NearBest.svelte';
  import { whoDeclined } from './refill.ts';
  import { lotterySentence } from './run-words.ts';
  interface Props {
    assembly: OpenAssembly;
    run: Run;
    ondecline: (person: PersonView) => void;
    /** Replaces this alternate and all others who have declined. */
    onrefill: (person: PersonView) => void;
  }

  const { assembly, run, ondecline, onrefill }: Props = $props();
  const { view, people } = $derived(assembly);
  const { panel, extras, alternates, settings } = $derived(run);
  const helpers = $derived((extras ?? alternates).length);
  const stale = $derived(view.steps.alternates.state === 'stale');
  const waits = $derived(awaitsAdoption(run, people));
  const isOpen = $derived(!view.schedule.finishedAt);
  const declined = $derived(whoDeclined(run, people));
  const recording = untrack(() => new Recording(assembly));
  let lists: HTMLElement | undefined = $state();

  export function showList(): void {
    lists?.querySelector('h2')?.focus();
  }
</script>

{#if stale}
  <Callout tone="warning">
    <Sentence
      of={msg(
        '<b>This result is out of date.</b> The people, quotas, panel or risk have changed since. Choose again to bring it up to date.',
      )}
    />
  </Callout>
{:else}
  <OtherSpread {view} {settings} />
{/if}
<Problems problems={run.problems} />
{#if !stale && isOpen && declined.length > 0 && view.steps.attendance.state !== 'done'}
  <Callout tone="warning">
    <Sentence
      of={msg(
        '{count, plural, one {# alternate has declined, and still counts in these figures. <link>Replace them</link>} other {# alternates have declined, and still count in these figures. <link>Replace them</link>}}',
        { count: declined.length },
      )}
    >
      {#snippet link(words)}<button class="link" onclick={() => onrefill(declined[0])}>{words}</button>{/snippet}
    </Sentence>
  </Callout>
{:else if !stale}
  <TopUp {assembly} />
{/if}
{#if run.without.emptySeats === 0 && !panel}
  <p class="quiet">{t('Nobody is expected to drop out, so there is nothing to repair.')}</p>
{:else if extras && helpers < settings.budget}
  <p class="quiet">{t('No further extra panelist was found who would bring the quotas closer.')}</p>
{/if}
{#if panel && !stale}<Adoption {assembly} {panel} {waits} />{/if}

<div class="stack" bind:this={lists}>
  {#if panel}
    <ChosenList
      {view}
      {run}
      {people}
      ids={panel}
      part="panel"
      ondecline={settings.plan === 'panel' && isOpen ? ondecline : undefined}
    />
  {/if}
  {#if helpers > 0}
    <ChosenList
      {view}
      {run}
      {people}
      ids={extras ?? alternates}
      part={extras ? 'extras' : 'alternates'}
      ondecline={waits || !isOpen ? undefined : ondecline}
      recording={waits || extras || !isOpen ? undefined : recording}
    />
  {/if}
  {#if run.lottery}<p>{lotterySentence(run.lottery)}</p>{/if}
  {#if !stale && alternates.length > 0}<NearBest assemblyId={view.id} {run} />{/if}
</div>

{#if !stale && !waits && !extras && isOpen}<KeepWarm {assembly} />{/if}
