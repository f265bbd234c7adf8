<!-- @component The vacant seats, and the rounds in which they are drawn. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { takesNewcomers } from '../../../src-shared/record.ts';
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import { RULES } from '../../../src-shared/settings.ts';
  import type { Rule } from '../../../src-shared/settings.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import Figures from '../../components/Figures.svelte';
  import Problems from '../../components/Problems.svelte';
  import Working from '../../components/Working.svelte';
  import { notices } from '../../notices.svelte.ts';
  import { followStudy } from '../../study.svelte.ts';
  import { number } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import type { Recording } from '../meetings/recording.svelte.ts';
  import { describeRound, RULE_WORDS } from './draw-words.ts';
  import Round from './Round.svelte';

  const { assembly, recording }: { assembly: OpenAssembly; recording: Recording } = $props();
  const { view } = $derived(assembly);
  const study = untrack(() => followStudy('refill', view.id));
  const status = $derived(study.view?.status);
  const latest = $derived(study.view?.latest?.createdAt);
  const answers = $derived(Map.groupBy(recording.attendance?.panel ?? [], ({ answer }) => answer));
  const figures = $derived(
    (
      [
        ['Confirmed', 'confirmed'],
        ['No answer', 'no-answer'],
        ['Declined', 'turned-down'],
      ] as const
    ).map(([label, answer]) => ({ label, value: number(answers.get(answer)?.length ?? 0) })),
  );
  const canRefill = $derived(view.vacant > 0 && takesNewcomers(view.schedule) && !view.schedule.finishedAt);
  let rounds: DrawRecord[] = $state.raw([]);
  let seed: number | null = $state(null);
  let rule: Rule = $state('leximin');
  let isAwaited = false;

  onMount(async () => {
    rule = (await call('draw.record', { ...assembly.key, which: 'adopted' }))?.result.rule ?? rule;
  });

  $effect(() => {
    if (latest) untrack(showRounds);
  });

  async function showRounds(): Promise<void> {
    rounds = await call('refill.rounds', assembly.key);
    await Promise.all([recording.refresh(), assembly.reload()]);
    const drawn = rounds.at(-1)?.result.lot?.panel.length ?? 0;
    if (isAwaited)
      notices.confirm(`${counted(drawn, 'person was', 'people were')} drawn. Those drawn last head the list.`);
    [isAwaited, seed] = [false, null];
  }

  function start(relax: boolean): Promise<void> {
    isAwaited = true;
    return study.start({ seed: seed ?? undefined, relax, rule });
  }
</script>

<div class="card stack">
  <div role="status">
    <h2 class="lead">{number(view.sitting)} of {counted(view.sitting + view.vacant, 'seat')} filled</h2>
  </div>
  <Figures {figures} />
  {#if canRefill}
    <form class="stack" onsubmit={(event) => (event.preventDefault(), start(false))}>
      <p class="hint">
        Those who sit stay. The vacant seats are drawn by the same fair rule, so that the whole panel meets the quotas.
      </p>
      <div class="row">
        <button class="button primary" aria-disabled={study.progress !== null}>
          Refill {counted(view.vacant, 'seat')} by lot
        </button>
        <input
          class="seed"
          type="number"
          min="0"
          max={Number.MAX_SAFE_INTEGER}
          aria-label="Seed, if you have one"
          placeholder="Seed (optional)"
          bind:value={seed}
        />
      </div>
      <select aria-label="Rule" bind:value={rule}>
        {#each RULES as one (one)}<option value={one}>{RULE_WORDS[one].title}</option>{/each}
      </select>
    </form>
  {:else if view.vacant === 0}
    <p class="hint">Anyone who has not declined counts as confirmed, so you can skip these calls.</p>
  {/if}
  {#if view.vacant > 0 && view.schedule.seats !== null && view.schedule.seats > view.panel && !view.schedule.finishedAt}
    <p class="hint">
      Some were taken off the panel by hand. <button class="link" onclick={() => recording.plan({ seats: view.panel })}>
        Make it a panel of {view.panel}
      </button>
    </p>
  {/if}
</div>

{#if status?.state === 'running'}
  <Working title="Working out everyone’s chance" fraction={status.progress.fraction} oncancel={() => study.cancel()} />
{:else if status?.state === 'failed' && canRefill}
  {@const relaxation = status.problems.find(({ code }) => code === 'smallest-relaxation')}
  <div role="alert" class="stack">
    <Problems problems={status.problems.filter((problem) => problem !== relaxation)} />
    {#if relaxation}
      <Callout tone="note">
        <div class="stack">
          <p>{relaxation.message} It applies to this round only, and goes on record.</p>
          <div><button class="button" onclick={() => start(true)}>Refill with this change</button></div>
        </div>
      </Callout>
    {/if}
  </div>
{/if}

{#each rounds.toReversed() as record (record.result.draws)}
  <Disclosure title="Round {record.result.draws}" note={describeRound(record.result)}>
    <Round assemblyId={view.id} {record} />
  </Disclosure>
{/each}

<style>
  .seed {
    width: 9rem;
  }
</style>
