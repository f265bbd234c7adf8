<!-- @component Says how much has changed since the choice, and chooses more for the panel as it now is. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import { takesNewcomers } from '../../../src-shared/record.ts';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { chooseAndShow } from '../alternates/plans.ts';
  import { topUpSettings } from '../alternates/refill.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { spreadAsked } from '../risk/spread.ts';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, choosing } = $derived(assembly);
  const { run, standby, changedSinceRun: changed } = $derived(view);
  const isOffered = $derived(changed > 0 && takesNewcomers(view.schedule) && !view.schedule.finishedAt);
  let budget: number | null = $state(null);
  let asking = $state(false);

  function ask(): void {
    budget = Math.max(run?.settings.budget ?? 0, standby.length + 1);
    asking = true;
  }

  async function start(): Promise<void> {
    if (!run || budget === null) return;
    void chooseAndShow(assembly, {
      ...topUpSettings(run, standby, budget, assembly.people),
      rateSpread: spreadAsked(view),
    });
  }
</script>

{#if run && !run.extras && isOffered && !choosing.progress}
  <Callout tone="note">
    {t(
      'Since you last chose or replaced alternates, {left, plural, =0 {nobody has} one {# person has} other {# people have}} left or declined, and {joined, plural, =0 {nobody has} one {# has} other {# have}} taken a seat, from standby or from the pool.',
      { left: changed - view.joinedSinceRun, joined: view.joinedSinceRun },
    )}
    {t('{count, plural, one {# alternate still stands} other {# alternates still stand}} by.', {
      count: standby.length,
    })}
    <button class="link" onclick={ask}>{t('Top up with more')}</button>
  </Callout>
{/if}

{#if asking}
  <Dialog title={t('Top up the alternates')} action={t('Top up')} onconfirm={start} onclose={() => (asking = false)}>
    <p>{t('Those who still stand by are kept, and more are chosen for the panel as it now is.')}</p>
    <label class="row">
      <strong>{t('How many should stand by in all?')}</strong>
      <input type="number" min={standby.length} max={LIMITS.alternates} required bind:value={budget} />
    </label>
  </Dialog>
{/if}
