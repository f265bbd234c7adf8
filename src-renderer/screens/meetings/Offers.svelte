<!-- @component What else can be done when the advice leaves a seat empty or a quota missed. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { Offers } from '../../../src-shared/routes/meetings.ts';
  import type { AttendanceView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import { meetsQuota } from '../../groups.ts';
  import { describeFilling, describePool, explainShortfall } from './empty-seats.ts';
  import type { Marking } from './marking.ts';

  const { view, attendance, onwiden }: Omit<Marking, 'onmark'> = $props();
  const { vacant, stayEmpty, groups, widening } = $derived(attendance);
  const missed = $derived(groups.some((group) => !meetsQuota(group, group.after)));
  const fallsShort = $derived(vacant > 0 && groups.length > 0 && (stayEmpty > 0 || missed));
  const reason = $derived(explainShortfall(view, attendance));
  /** Without `offers` where the question failed. */
  let answer: { about: AttendanceView; offers?: Offers } | null = $state.raw(null);
  let asking = $state(false);
  const answered = $derived.by(() => answer?.about === attendance);
  const offers = $derived.by(() => (answered ? answer?.offers : undefined));

  // One question at a time: quick ticks would otherwise queue up searches of the whole pool.
  $effect(() => {
    if (fallsShort && !answered && !asking) void ask(attendance);
  });

  async function ask(about: AttendanceView): Promise<void> {
    let found: Offers | undefined;
    asking = true;
    try {
      found = await call('attendance.offers', { assemblyId: view.id });
    } finally {
      answer = { about, offers: found };
      asking = false;
    }
  }
</script>

{#if fallsShort && (reason || (!widening.fromPool && (offers || !answered)))}
  <Callout tone="note">
    <div class="stack" role="status">
      {#if reason}<p>{reason}</p>{/if}
      {#if offers?.fromPool}
        <div class="offer">
          <p>{describePool(attendance, offers.fromPool)}</p>
          <button class="button" onclick={() => onwiden('fromPool', true)}>{t('Call on the pool')}</button>
        </div>
      {:else if !widening.fromPool && (offers || !answered)}
        <p class="hint">
          {offers ? t('Nobody in the rest of the pool would do better.') : t('Looking in the rest of the pool…')}
        </p>
      {/if}
      {#if offers?.fillEverySeat}
        <div class="offer">
          <p>{describeFilling(attendance, offers.fillEverySeat)}</p>
          <button class="button" onclick={() => onwiden('fillEverySeat', true)}>{t('Fill every seat')}</button>
        </div>
      {/if}
    </div>
  </Callout>
{/if}

<style>
  .offer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2) var(--space-3);

    p {
      flex: 1 1 14rem;
    }
  }
</style>
