<!-- @component A box for a date, and a calendar. A browser's own box would go by its language, not by the screens'. -->
<script lang="ts">
  import Calendar from '@lucide/svelte/icons/calendar';
  import { t } from '../../src-shared/language/translator.ts';
  import { dayInDigits, typedDay } from '../wording.ts';

  interface Props {
    id: string;
    value: string | null;
    /** Is given whole dates only, and null for a box that was emptied. If it fails, the box goes back. */
    onchange: (day: string | null) => unknown;
    describedBy?: string;
  }

  const [EARLIEST, LATEST] = ['1990-01-01', '2199-12-31'];

  const { id, value, onchange, describedBy }: Props = $props();
  /** Null unless the box has something other than the value, as it would be written. */
  let typed: string | null = $state(null);
  let isFaulty = $state(false);
  let calendar: HTMLInputElement | undefined = $state();

  function dayIn(text: string): string | null {
    const day = typedDay(text);
    return day && day >= EARLIEST && day <= LATEST ? day : null;
  }

  async function settle(text: string): Promise<void> {
    const day = dayIn(text);
    isFaulty = day === null && text.trim() !== '';
    if (isFaulty) return;
    try {
      if (day !== value) await onchange(day);
    } finally {
      typed = null;
    }
  }
</script>

<div class="date">
  <input
    {id}
    autocomplete="off"
    placeholder={t(/* The form of a date, in the order of your language */ 'DD/MM/YYYY')}
    aria-invalid={isFaulty}
    aria-describedby={isFaulty ? `${id}-fault` : describedBy}
    value={typed ?? (value ? dayInDigits(value) : '')}
    oninput={({ currentTarget: box }) => (typed = box.value)}
    onchange={({ currentTarget: box }) => settle(box.value)}
  />
  <button type="button" class="button" aria-label={t('Open the calendar')} onclick={() => calendar?.showPicker()}>
    <Calendar />
  </button>
  <input
    type="date"
    tabindex="-1"
    aria-hidden="true"
    min={EARLIEST}
    max={LATEST}
    {value}
    bind:this={calendar}
    onchange={({ currentTarget: picked }) => settle(picked.value)}
  />
</div>
{#if isFaulty}
  <span id="{id}-fault" class="hint" role="alert">
    {t('Type a date, such as {example}.', { example: dayInDigits('2027-03-24') })}
  </span>
{/if}

<style>
  .date {
    position: relative;
    display: flex;
    gap: var(--space-1);
  }

  .date input {
    width: 8.5rem;
  }

  /* The calendar opens where this lies. */
  .date input[type='date'] {
    position: absolute;
    visibility: hidden;
  }

  [role='alert'] {
    color: var(--error);
  }
</style>
