<!-- @component What the quotas were worked out with: the size for their shares, and the day for ages. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { LIMITS } from '../../../../src-shared/limits.ts';
  import { hasShares } from '../../../../src-shared/quotas.ts';
  import { call } from '../../../backend.ts';
  import { sizeMeant } from '../../draw/draw-words.ts';
  import type { OpenAssembly } from '../open-assembly.svelte.ts';
  import AgeDay from './AgeDay.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, key } = $derived(assembly);
  const id = $props.id();
  const size = $derived(view.size ?? sizeMeant(view));
  const fromShares = $derived(view.groups.some(hasShares));

  async function resize(input: HTMLInputElement, what: 'size' | 'slack'): Promise<void> {
    if (input.reportValidity())
      await assembly.change(call('quotas.resize', { ...key, size, [what]: input.valueAsNumber }));
  }

  /** Meetings that have been planned further, or dated apart from this, keep their dates. */
  async function moveFirstMeeting(ageOn: string): Promise<void> {
    const { dates, finishedAt } = view.schedule;
    if (!finishedAt && dates.length === 1 && [null, view.ageOn].includes(dates[0]))
      await call('meetings.plan', { ...key, dates: [ageOn] });
    await assembly.changePeople(call('quotas.setAgeOn', { ...key, ageOn }));
  }
</script>

{#snippet field(what: 'size' | 'slack', label: string, value: number, least: number, hint: string)}
  <div class="field">
    <label for="{id}-{what}">{label}</label>
    <input
      id="{id}-{what}"
      type="number"
      min={least}
      max={LIMITS.panelists}
      required
      aria-describedby="{id}-{what}-hint"
      {value}
      onchange={(event) => resize(event.currentTarget, what)}
    />
    <span id="{id}-{what}-hint" class="hint">{hint}</span>
  </div>
{/snippet}

{#if fromShares || view.ageOn}
  <section class="card" aria-label={t('How the quotas are worked out')}>
    {#if fromShares}
      {@render field(
        'size',
        t('Seats on the panel'),
        size,
        1,
        t('A change works every quota out again from its share, even one that you typed over.'),
      )}
      {@render field(
        'slack',
        t('Seats to give or take'),
        view.slack,
        0,
        t('With 1, a quota of 5 to 6 becomes 4 to 7.'),
      )}
    {/if}
    {#if view.ageOn}
      <AgeDay value={view.ageOn} onchange={moveFirstMeeting} />
    {/if}
  </section>
{/if}

<style>
  section {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-5);
    padding-block: var(--space-4);
  }
</style>
