<!-- @component What the files cannot say: the size of the panel, the day on which ages count, and the order of dates. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { LIMITS } from '../../../../src-shared/limits.ts';
  import type { Questions } from '../../../../src-shared/reading/reading.ts';
  import type { DateOrder } from '../../../../src-shared/reading/rules.ts';
  import AgeDay from '../quotas/AgeDay.svelte';
  import { draft } from './draft.svelte.ts';

  const { questions }: { questions: Questions } = $props();
  const { size, ageOn, dateOrder } = $derived(questions);
  const id = $props.id();
  const told = $derived(draft.inForce);

  /** The preview follows the typing, so that the button to go on is ready when the hand reaches it. */
  async function setSize({ validity, valueAsNumber }: HTMLInputElement): Promise<void> {
    await draft.correct(() => ({ size: validity.valid ? valueAsNumber : undefined }));
  }
</script>

<div class="questions">
  {#if size !== undefined}
    <div class="field">
      <label for="{id}-size">{t('Seats on the panel')}</label>
      <input
        id="{id}-size"
        type="number"
        min="1"
        max={LIMITS.panelists}
        required
        aria-describedby="{id}-shares"
        {@attach (input) => void (document.activeElement === input || (input.value = String(size ?? '')))}
        oninput={(event) => setSize(event.currentTarget)}
      />
      <span id="{id}-shares" class="hint">
        {t('Your quotas are shares of the population. This turns them into seats.')}
      </span>
    </div>
  {/if}
  {#if ageOn !== undefined}
    <AgeDay value={told.ageOn} onchange={(day) => draft.correct(() => ({ ageOn: day }))} />
  {/if}
  {#if dateOrder === null || (dateOrder && told.dateOrder)}
    <label class="field">
      {t('What does 06/03/1997 mean in this file?')}
      <select
        value={dateOrder ?? ''}
        onchange={({ currentTarget: { value } }) => draft.correct(() => ({ dateOrder: value as DateOrder }))}
      >
        <option value="" disabled>{t('Choose…')}</option>
        <option value="dmy">{t('6 March: the day comes first')}</option>
        <option value="mdy">{t('3 June: the month comes first')}</option>
      </select>
    </label>
  {/if}
</div>

<style>
  .questions {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr));
    align-items: start;
    gap: var(--space-3) var(--space-5);
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
