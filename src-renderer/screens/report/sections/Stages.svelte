<!-- @component How the panel stood at each stage and, only with names, who left and who joined. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { LogEntry, Mark } from '../../../../src-shared/record.ts';
  import type { AssemblyView, AttendanceView } from '../../../../src-shared/views.ts';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { moment } from '../../../wording.ts';
  import { describeStep } from '../../meetings/log-words.ts';
  import Timeline from '../../meetings/Timeline.svelte';
  import Section from '../Section.svelte';

  /** The rest is routine, or is undone. The exported log has it all. */
  const MOVES: Mark[] = ['turned-down', 'drawn', 'declined', 'dropped', 'seated', 'cleared', 'reset'];

  const { view, attendance, personal }: { view: AssemblyView; attendance: AttendanceView; personal: boolean } =
    $props();
  const moves = $derived(attendance.log.filter(({ mark, undoneAt }) => !undoneAt && MOVES.includes(mark)));
  const columns: Column<LogEntry>[] = [
    { heading: t('When'), value: ({ markedAt }) => moment(markedAt), width: 11 },
    { heading: t('What happened'), value: (entry) => describeStep(entry) },
  ];
</script>

{#if moves.length > 0 || view.steps.attendance.state === 'done'}
  <Section title={t('Stage by stage')} flows>
    {#if moves.some(({ mark }) => mark === 'seated')}
      <p>
        {t(
          'When a seat falls vacant at a meeting, Understudy advises calling the alternate who best restores the quotas. If the organiser asks, it also advises a volunteer from the rest of the pool who would do better.',
        )}
        {t('Either way it names whoever brings the panel closest to its quotas, and picks by lot among equals.')}
      </p>
    {/if}
    <Timeline {view} plain />
    {#if personal && moves.length > 0}
      <h3>{t('Who left and who joined')}</h3>
      <Table label={t('Who left and who joined')} rows={moves} {columns} />
    {/if}
  </Section>
{/if}
