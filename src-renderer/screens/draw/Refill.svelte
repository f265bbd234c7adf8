<!-- @component The vacant seats, and the rounds in which they are drawn. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { messageOf } from '../../../src-shared/problems/problem.ts';
  import { takesNewcomers } from '../../../src-shared/record.ts';
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import { RULES } from '../../../src-shared/settings.ts';
  import type { Rule } from '../../../src-shared/settings.ts';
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
  import SaveRound from './SaveRound.svelte';

  const { assembly, recording }: { assembly: OpenAssembly; recording: Recording } = $props();
  const { view } = $derived(assembly);
  const study = untrack(() => followStudy('refill', view.id));
  const status = $derived(study.view?.status);
  const latest = $derived(study.view?.latest?.createdAt);
  const figures = $derived.by(() => {
    const answers = recording.attendance?.panel.map(({ answer }) => answer) ?? [];
    const [yes, no] = ['confirmed', 'turned-down'].map((one) => answers.filter((answer) => answer === one).length);
    return [
      {
        label: t(/* People who have neither confirmed nor declined. Keep it short */ 'To hear from'),
        value: number(answers.length - yes - no),
      },
      { label: t('Confirmed'), value: number(yes) },
      { label: t('Declined'), value: number(no) },
    ];
  });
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
      notices.confirm(
        t(
          '{drawn, plural, one {# person was drawn, and is} other {# people were drawn, and are}} at the top of the list.',
          {
            drawn,
          },
        ),
      );
    [isAwaited, seed] = [false, null];
  }

  function start(relax: boolean): Promise<void> {
    isAwaited = true;
    return study.start({ seed: seed ?? undefined, relax, rule });
  }
</script>

<div class="card stack">
  <div role="status">
    <h2 class="lead">
      {t('{sitting, number} of {seats, plural, one {# seat} other {# seats}} filled', {
        sitting: view.sitting,
        seats: view.sitting + view.vacant,
      })}
    </h2>
  </div>
  <Figures {figures} />
  {#if canRefill}
    <form class="stack" onsubmit={(event) => (event.preventDefault(), start(false))}>
      <p class="hint">
        {t(
          'Everyone else keeps their seat. The vacant seats are drawn by the same fair rule, so that the whole panel meets the quotas.',
        )}
      </p>
      <select aria-label={t('Rule')} bind:value={rule}>
        {#each RULES as one (one)}<option value={one}>{say(RULE_WORDS[one].title)}</option>{/each}
      </select>
      <input
        class="seed"
        type="number"
        min="0"
        max={Number.MAX_SAFE_INTEGER}
        aria-label={t('Seed, if you have one')}
        placeholder={t('Seed (optional)')}
        bind:value={seed}
      />
      <div>
        <button class="button primary" aria-disabled={study.progress !== null}>
          {t('Refill {seats, plural, one {# seat} other {# seats}} by lot', { seats: view.vacant })}
        </button>
      </div>
    </form>
  {:else if view.vacant === 0}
    <p class="hint">{t('You can skip these calls: everyone keeps their seat unless you mark that they declined.')}</p>
  {/if}
  {#if view.vacant > 0 && view.schedule.seats !== null && view.schedule.seats > view.panel && !view.schedule.finishedAt}
    <p class="hint">
      {t('Some were taken off the panel by hand.')}
      <button class="link" onclick={() => recording.plan(() => ({ seats: view.panel }))}>
        {t('Make it a panel of {size, number}', { size: view.panel })}
      </button>
    </p>
  {/if}
</div>

{#if status?.state === 'running'}
  <Working
    title={t('Working out everyone’s chance')}
    fraction={status.progress.fraction}
    oncancel={() => study.cancel()}
  />
{:else if status?.state === 'failed' && canRefill}
  {@const relaxation = status.problems.find(({ code }) => code === 'smallest-relaxation')}
  <div role="alert" class="stack">
    {#if relaxation}
      <!-- The way out comes before the reasons, which can fill this narrow column. -->
      <div {@attach (offer) => offer.scrollIntoView({ block: 'nearest' })}>
        <Callout tone="note">
          <div class="stack">
            <p><strong>{t('No draw was found to meet all the quotas.')}</strong></p>
            <p>{messageOf(relaxation)} {t('It applies to this round only, and goes on record.')}</p>
            <div>
              <button class="button primary" onclick={() => start(true)}>{t('Refill with this change')}</button>
            </div>
          </div>
        </Callout>
      </div>
    {/if}
    <Problems problems={status.problems.filter((problem) => problem !== relaxation)} />
  </div>
{/if}

{#each rounds.toReversed() as record (record.result.draws)}
  <Disclosure
    title={t(/* Of refilling seats by lot */ 'Round {round}', { round: record.result.draws })}
    note={describeRound(record.result)}
  >
    <Round {record} />
    <div><SaveRound assemblyId={view.id} round={record.result.draws} /></div>
  </Disclosure>
{/each}

<style>
  .seed {
    width: 100%;
  }
</style>
