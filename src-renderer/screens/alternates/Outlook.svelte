<!-- @component The step's answer: how many alternates to have and, once they are chosen, what to expect of them. -->
<script lang="ts">
  import { wholePercent } from '../../wording.ts';
  import Request from './Request.svelte';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { Asking, usualBudget } from './asking.svelte.ts';
  import { headline, shortSentence, withoutSentence } from './headline.ts';
  import { PLAN_WORDS } from './plans.ts';
  import SmallCurve from './SmallCurve.svelte';
  import { currentRun } from './terms.ts';

  const { assembly, asking }: { assembly: OpenAssembly; asking: Asking } = $props();
  const { view, choosing } = $derived(assembly);
  const run = $derived(choosing.progress ? null : view.run);
  const isUsual = $derived(asking.plan === 'alternates' && !view.schedule.finishedAt);
  const recommended = $derived(usualBudget(view));
  const reason = $derived.by(() => {
    const { mean, high } = view.expectedDropouts;
    const likely = Math.round(mean);
    const expected =
      high === 0
        ? t('Hardly anyone is expected to drop out.')
        : t(
            '{likely, plural, =0 {Perhaps none} other {About #}} of your {panel, number} panelists will drop out; 19 times in 20, no more than {high, number}.',
            { likely, panel: view.panel, high },
          );
    return high > view.pool ? `${expected} ${t('The pool has nobody else.')}` : expected;
  });
</script>

<section class={['card answer', { stale: run && !currentRun(view) }]}>
  <div class="stack words">
    <div>
      {#if run}
        <h2 class="lead">{headline(run)}</h2>
        <p>{withoutSentence(run)} {shortSentence(run)}</p>
      {:else if isUsual}
        <h2 class="lead">
          {t('{recommended, plural, one {# alternate is} other {# alternates are}} recommended.', { recommended })}
        </h2>
        <p>
          {reason}
          {t(
            'The recommendation is one alternate for each dropout in such a bad case. The curve shows how many of your quotas would hold with fewer or more.',
          )}
          {t('All this goes by an average risk of {risk} over the whole assembly, as set under “Dropout risk”.', {
            risk: wholePercent(view.expectedDropouts.mean / view.panel),
          })}
        </p>
      {:else}
        <h2 class="lead">{say(PLAN_WORDS[asking.plan].name)}</h2>
      {/if}
    </div>
    {#if !view.schedule.finishedAt}
      <Request {assembly} {asking} />
      {#if run && isUsual}
        <p class="hint">{t('Recommended: {recommended, number}.', { recommended })} {reason}</p>
      {/if}
    {/if}
  </div>
  {#if isUsual}
    <div class="curve">
      <SmallCurve {assembly} marked={asking.budget ?? recommended} onpick={(count) => (asking.budget = count)} />
    </div>
  {/if}
</section>

<style>
  .answer {
    column-gap: var(--space-3);
    padding: var(--space-3) var(--space-3) var(--space-3) var(--space-5);

    > .words {
      flex: 100 1 28rem;
      gap: var(--space-2);
    }

    > .curve {
      flex: 1 1 17rem;
    }
  }

  .stale {
    border-color: var(--line);
    background: var(--surface-quiet);
  }
</style>
