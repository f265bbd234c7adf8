<script lang="ts">
  import { onMount } from 'svelte';
  import type { AttendanceView, LogEntry } from '../../../../src-shared/views.ts';
  import { call } from '../../../backend.ts';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { meetsQuota } from '../../../groups.ts';
  import { counted, groupName, listed, moment, people, quotaRange } from '../../../wording.ts';
  import { describeStep } from '../../attendance/log-words.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { assembly, personal }: Reported = $props();
  let attendance: AttendanceView | null = $state.raw(null);
  const columns: Column<LogEntry>[] = $derived([
    { heading: 'When', value: ({ markedAt }) => moment(markedAt), width: 10 },
    { heading: 'What happened', value: (entry) => describeStep(entry, personal) + (entry.undoneAt ? ' (undone)' : '') },
  ]);

  onMount(async () => (attendance = await call('attendance.get', assembly.key)));

  function summary({ panel, alternates, vacant, groups }: AttendanceView): string {
    const dropped = panel.filter((one) => one.dropped).length;
    const seated = alternates.filter(({ state }) => state === 'seated');
    const outsiders = seated.filter(({ fromPool }) => fromPool).length;
    const missed = groups.filter((group) => !meetsQuota(group, group.now));
    const misses = missed.map((group) => `${groupName(group)} (${group.now} against ${quotaRange(group)})`);
    return [
      `So far ${counted(dropped, 'panelist has', 'panelists have')} dropped out.`,
      seated.length > 0 &&
        `${people(seated.length)} called in ${seated.length === 1 ? 'holds a seat' : 'hold seats'}${outsiders > 0 ? `, ${outsiders} of them from the rest of the pool` : ''}.`,
      vacant > 0 && `${counted(vacant, 'seat is', 'seats are')} vacant.`,
      `The panel now meets ${groups.length - missed.length} of its ${counted(groups.length, 'quota')}${missed.length > 0 ? `, and misses ${listed(misses)}` : ''}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
</script>

{#if attendance && attendance.log.length > 0}
  <Section title="What happened on the day" flows>
    <p>{summary(attendance)}</p>
    <Table label="What happened on the day" rows={attendance.log} {columns} />
  </Section>
{/if}
