<!-- @component The meeting that the ticks are for, its date, and the way to the next. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { Schedule } from '../../../src-shared/record.ts';
  import DateField from '../../components/DateField.svelte';
  import { stageName } from './log-words.ts';
  import type { Recording } from './recording.svelte.ts';

  const { schedule, recording }: { schedule: Schedule; recording: Recording } = $props();
  const { current, dates, finishedAt } = $derived(schedule);
  const id = $props.id();
</script>

<fieldset class="row" disabled={finishedAt !== null}>
  <select
    aria-label={t('Meeting')}
    value={current}
    onchange={({ currentTarget }) => recording.goToMeeting(Number(currentTarget.value))}
  >
    {#each dates.keys() as at (at)}<option value={at + 1}>{stageName(at + 1)}</option>{/each}
  </select>
  <label class="unseen" for={id}>{t('Date of this meeting')}</label>
  {#key current}
    <DateField {id} value={dates[current - 1]} onchange={(day) => recording.setDate(current, day)} />
  {/key}
  {#if !finishedAt}
    <button class="button" onclick={() => recording.goToMeeting(current + 1)}>{t('Next meeting')}</button>
  {/if}
</fieldset>
