<!-- @component Quotas for a slightly larger panel, which dropouts bring down to the true ones. It stands by itself. -->
<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { DEFAULT_RISK } from '../../../src-shared/assembly.ts';
  import { msg } from '../../../src-shared/language/message.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import Callout from '../../components/Callout.svelte';
  import CountField from '../../components/CountField.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Problems from '../../components/Problems.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import Working from '../../components/Working.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import { followStudy } from '../../study.svelte.ts';
  import { wholePercent } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import OtherSpread from '../risk/OtherSpread.svelte';
  import { spreadAsked } from '../risk/spread.ts';
  import { sizeMeant } from './draw-words.ts';
  import SuggestedQuotas from './SuggestedQuotas.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);
  const study = untrack(() => followStudy('drawQuotas', view.id));
  const risk = $derived.by(() => {
    const risks = people.flatMap(({ standing, probability }) => (standing === 'left-out' ? [] : (probability ?? [])));
    return risks.length > 0 ? risks.reduce((sum, one) => sum + one, 0) / risks.length : DEFAULT_RISK;
  });
  // These hold what the organiser has typed. Until then, the boxes show the last request or else a likely one.
  let typedOriginal: number | null | undefined = $state();
  let typedSize: number | null | undefined = $state();
  const last = $derived(study.view?.latest?.result);
  const originalSize = $derived(typedOriginal !== undefined ? typedOriginal : (last?.original.size ?? sizeMeant(view)));
  const size = $derived(
    typedSize !== undefined
      ? typedSize
      : last && typedOriginal === undefined
        ? last.suggested.size
        : enoughFor(originalSize ?? 1),
  );

  function enoughFor(seats: number): number {
    return Math.min(LIMITS.panelists, view.panel + view.pool, Math.round(seats / (1 - Math.min(risk, 0.5))));
  }

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (size && originalSize) await study.start({ size, originalSize, rateSpread: spreadAsked(view) });
  }
</script>

{#if study.view}
  {@const { status, latest } = study.view}
  <form class="card stack" onsubmit={start}>
    <div class="row fields">
      <CountField
        label={t('Seats your quotas are for')}
        most={LIMITS.panelists}
        bind:value={() => originalSize, (typed) => (typedOriginal = typed)}
      />
      <CountField
        label={t('People to draw')}
        most={LIMITS.panelists}
        bind:value={() => size, (typed) => (typedSize = typed)}
      />
      <button class="button primary" aria-disabled={status.state === 'running'}><Scale />{t('Suggest quotas')}</button>
    </div>
    <p class="hint">
      <Sentence
        of={msg('This goes by your <link>dropout risks</link>, which average {risk} among the volunteers.', {
          risk: wholePercent(risk),
        })}
      >
        {#snippet link(words)}<a href={stepAddress(view.id, 'dropout')}>{words}</a>{/snippet}
      </Sentence>
      {#if view.panel > 0}{t('It means drawing the panel afresh.')}{/if}
    </p>
  </form>
  {#if status.state === 'running'}
    <Working
      title={t('Simulating draws and dropouts')}
      fraction={status.progress.fraction}
      oncancel={() => study.cancel()}
    />
  {:else}
    {#if status.state === 'failed'}
      <div role="alert"><Problems problems={status.problems} /></div>
    {:else if status.state === 'cancelled'}
      <div role="status"><Callout tone="note">{t('Cancelled. Nothing was changed.')}</Callout></div>
    {/if}
    {#if latest}
      <OtherSpread {view} settings={latest.settings} />
      <SuggestedQuotas assemblyId={view.id} suggestion={latest.result} stale={latest.stale} />
    {:else if status.state !== 'failed'}
      <EmptyState
        icon={Scale}
        title={t('No quotas suggested yet')}
        text={t(
          'Draw a few more people than you need, with the extra seats in the groups most likely to drop out. It stays a lottery, and nobody waits on standby. The suggestion is a heuristic, scored by simulation beside your own quotas.',
        )}
      />
    {/if}
  {/if}
{/if}

<style>
  .fields {
    column-gap: var(--space-5);
  }
</style>
