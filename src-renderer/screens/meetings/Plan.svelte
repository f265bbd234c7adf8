<!-- @component The meetings, and up to which of them a newcomer may join. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../../../src-shared/language/translator.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import type { Schedule } from '../../../src-shared/record.ts';
  import DateField from '../../components/DateField.svelte';
  import { stageName } from './log-words.ts';
  import type { Recording } from './recording.svelte.ts';

  const { schedule, recording }: { schedule: Schedule; recording: Recording } = $props();
  const { dates, joinUntil } = $derived(schedule);

  const id = $props.id();
</script>

<fieldset class="card stack" disabled={schedule.finishedAt !== null}>
  <h2>{t('The meetings')}</h2>
  <ol aria-label={t('The meetings')}>
    {#each dates as date, at (at)}
      <li>
        <div class="field">
          <label for="{id}-{at}">{stageName(at + 1)}</label>
          <DateField id="{id}-{at}" value={date} onchange={(day) => recording.setDate(at + 1, day)} />
        </div>
      </li>
    {/each}
  </ol>
  <div class="row spread">
    <div class="row">
      <button
        class="button"
        disabled={dates.length >= LIMITS.meetings}
        onclick={() => recording.plan((now) => ({ dates: [...now.dates, null] }))}
      >
        <Plus />{t('Add a meeting')}
      </button>
      <button
        class="button bare"
        disabled={dates.length === 1}
        onclick={() => recording.plan((now) => ({ dates: now.dates.slice(0, Math.max(1, now.dates.length - 1)) }))}
      >
        {t('Remove the last')}
      </button>
    </div>
    <label class="row">
      <strong>{t('Newcomers may join')}</strong>
      <select
        value={joinUntil ?? 0}
        onchange={({ currentTarget: { value } }) => recording.plan(() => ({ joinUntil: Number(value) || null }))}
      >
        <option value={0}>{t('At any meeting')}</option>
        {#each dates.keys() as at (at)}<option value={at + 1}>
            {t('Up to meeting {meeting}', { meeting: at + 1 })}
          </option>{/each}
      </select>
    </label>
  </div>
</fieldset>

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3) var(--space-4);
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
