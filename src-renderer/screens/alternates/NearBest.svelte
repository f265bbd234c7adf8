<!-- @component The run's certificate, in one sentence. It is worked out once, while the rest is already shown. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { messageOf } from '../../../src-shared/problems/problem.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import { keepCurrent } from '../../study.svelte.ts';
  import { wholePercent } from '../../wording.ts';

  const NEAR = 0.9;

  const { assemblyId, run, onPaper = false }: { assemblyId: string; run: Run; onPaper?: boolean } = $props();
  const study = untrack(() =>
    keepCurrent('certificate', assemblyId, () => (run.certificate ? null : { settings: { run: run.createdAt } })),
  );
  const certificate = $derived(run.certificate ?? study.result?.certificate);
  const reason = $derived([...(study.result?.problems ?? []), ...study.problems].at(0));
  const count = $derived(run.alternates.length);
  const kept = $derived(run.settings.keep?.length ?? 0);

  function mended(left: number): string {
    return wholePercent(1 - left / run.without.loss.mean);
  }
</script>

{#if certificate}
  {@const share = wholePercent(Math.floor(100 * certificate.share + 1e-9) / 100)}
  <p>
    {#if certificate.share >= NEAR && kept === 0}
      {t('No other choice would do much better.')}
    {/if}
    {kept > 0
      ? t(
          'The latest choice kept {kept, number} of the {count, plural, one {# alternate} other {# alternates}}, and filled only the rest of the list. Together they achieve at least {share} of what the best possible way to fill it could.',
          { count, share, kept },
        )
      : t(
          '{count, plural, one {This alternate achieves at least {share} of what the best possible one} other {These # achieve at least {share} of what the best possible #}} could.',
          { count, share },
        )}
    {#if run.settings.exclude?.length}{t('Those who were ruled out play no part in this comparison.')}{/if}
    {#if run.without.loss.mean > 0}
      <span class="hint">
        {t(
          'That is worked out like this. On average they undo about {these} of the harm that dropouts do to the quotas. The best possible choice would undo about {best} at most, and {these} is about {share} of {best}.',
          { these: mended(run.score.loss.mean), best: mended(certificate.bound), share },
        )}
        {t('The harm is the seats by which groups miss their quotas, where a seat in a small group counts for more.')}
        {#if kept > 0}{t('Here “best possible” means among the choices that keep the same people.')}{/if}
      </span>
    {/if}
  </p>
{:else if !reason}
  <p class="hint screen-only">{t('Working out how near the best this choice is…')}</p>
{:else if !onPaper}
  <p class="hint">{messageOf(reason)}</p>
{/if}
