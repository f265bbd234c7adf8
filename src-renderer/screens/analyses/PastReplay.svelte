<!-- @component What each method would have achieved in a past assembly (Figure 3). -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { PastAssemblySummary } from '../../../src-shared/history.ts';
  import { msg, sentences } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import Problems from '../../components/Problems.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import { historyAddress } from '../../router.svelte.ts';
  import { followStudy } from '../../study.svelte.ts';
  import Answer from './Answer.svelte';
  import { replayConclusion } from './conclusions.ts';
  import MethodsByBudget from './MethodsByBudget.svelte';
  import StudyStatus from './StudyStatus.svelte';

  const { assemblyId, rateSpread }: { assemblyId: string; rateSpread?: number } = $props();
  const study = untrack(() => followStudy('replay', assemblyId));
  let past: PastAssemblySummary[] | undefined = $state.raw();

  const latest = $derived(study.progress ? null : study.view?.latest);
  const replay = $derived(study.progress ? study.progress.soFar : latest?.result);
  const usual = $derived(
    (past?.find(({ id }) => id === study.view?.latest?.settings.pastId) ?? past?.at(-1))?.id ?? '',
  );
  let pastId = $derived(usual);

  onMount(async () => (past = (await call('history.get', {})).assemblies.filter(({ pool }) => pool > 0)));

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await study.start({ pastId, rateSpread });
  }

  function caveat({ learntFrom, seed }: NonNullable<typeof replay>): string {
    return say(
      sentences(
        learntFrom === 0
          ? msg('There was no other assembly to learn from, so everyone was given the same risk.')
          : msg(
              'The risks were learnt from {count, plural, one {# other assembly} other {# other assemblies}} alone.',
              { count: learntFrom },
            ),
        msg(
          'One assembly is one roll of the dice, so the best method on average need not win here. The seed was {seed}.',
          { seed },
        ),
      ),
    );
  }
</script>

{#if past}
  <section class="card stack" aria-label={t('Replay a past assembly')}>
    <h2>{t('What would have happened in a past assembly?')}</h2>
    {#if past.length === 0}
      <p class="quiet">
        <Sentence
          of={msg(
            'This needs a past assembly whose pool is known, as well as who dropped out. <link>Add one to the history</link>, from a file or from an assembly whose attendance you kept here.',
          )}
        >
          {#snippet link(words)}<a href={historyAddress('assemblies', assemblyId)}>{words}</a>{/snippet}
        </Sentence>
      </p>
    {:else}
      <p class="quiet">
        {t(
          'Each method chooses from that assembly’s pool without knowing who dropped out, and then meets the real dropouts.',
        )}
      </p>
      <form class="row" onsubmit={start}>
        <select aria-label={t('Past assembly')} bind:value={pastId}>
          {#each past as { id, name } (id)}<option value={id}>{name}</option>{/each}
        </select>
        <button class="button">{t('Replay it')}</button>
      </form>
    {/if}
  </section>
  <StudyStatus {study} isOutdated={latest?.stale} working={t('Replaying the assembly…')} />
  {#if latest}
    <Problems problems={latest.result.problems} />
    <Answer lead={replayConclusion(latest.result)} rest={caveat(latest.result)} stale={latest.stale} />
  {/if}
  {#if replay && replay.entries.length > 0}
    <MethodsByBudget title={t('Replay of “{name}”', { name: replay.name })} comparison={replay} />
  {/if}
{/if}
