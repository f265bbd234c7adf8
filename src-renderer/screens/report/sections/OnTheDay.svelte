<script lang="ts">
  import Timeline from '../../meetings/Timeline.svelte';
  import { onMount } from 'svelte';
  import type { LogEntry } from '../../../../src-shared/record.ts';
  import type { AttendanceView } from '../../../../src-shared/views.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import { call } from '../../../backend.ts';
  import QuotaBadge from '../../../components/QuotaBadge.svelte';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { meetsQuota } from '../../../groups.ts';
  import { groupName, moment, people, quotaRange } from '../../../wording.ts';
  import { describeStep } from '../../meetings/log-words.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  type Count = AttendanceView['groups'][number];

  const { assembly, personal }: Reported = $props();
  let attendance: AttendanceView | null = $state.raw(null);
  const columns: Column<LogEntry>[] = $derived([
    { heading: 'When', value: ({ markedAt }) => moment(markedAt), width: 10 },
    { heading: 'What happened', value: (entry) => describeStep(entry, personal) + (entry.undoneAt ? ' (undone)' : '') },
  ]);
  const missedColumns: Column<Count>[] = [
    { heading: 'Missed quota', value: groupName },
    { heading: 'Quota', value: quotaRange, numeric: true, width: 6 },
    { heading: 'Seats', value: ({ now }) => now, numeric: true, width: 5 },
    { heading: 'Gap', value: () => '', cell: gap, width: 6.5 },
  ];
  const missed = $derived.by(() => attendance?.groups.filter((group) => !meetsQuota(group, group.now)) ?? []);

  // Routine answers would bury the rest. The exported log has them all.
  const log = $derived.by(
    () => attendance?.log.filter(({ mark }) => !['confirmed', 'agreed', 'no-answer'].includes(mark)) ?? [],
  );

  onMount(async () => (attendance = await call('attendance.get', assembly.key)));

  function summary({ panel, alternates, vacant, groups }: AttendanceView): string {
    const declined = panel.filter(({ answer }) => answer === 'turned-down').length;
    const dropped =
      panel.filter((one) => one.dropped).length -
      declined +
      alternates.filter(({ state }) => state === 'dropped').length;
    const seated = alternates.filter(({ state }) => state === 'seated' || state === 'dropped');
    const outsiders = seated.filter(({ fromPool }) => fromPool).length;
    return [
      declined > 0 && `${counted(declined, 'person who was drawn', 'people who were drawn')} declined the seat.`,
      `So far ${counted(dropped, 'panelist has', 'panelists have')} dropped out.`,
      seated.length > 0 &&
        `${people(seated.length)} ${seated.length === 1 ? 'has' : 'have'} been seated in their place${outsiders > 0 ? `, ${outsiders} from the rest of the pool` : ''}.`,
      panel.some(({ extra }) => extra)
        ? `With the extras, ${counted(panel.length - declined - dropped + seated.length, 'person remains', 'people remain')}.`
        : vacant > 0 && `${counted(vacant, 'seat is', 'seats are')} vacant.`,
      `The panel now meets ${groups.length - missed.length} of its ${counted(groups.length, 'quota')}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
</script>

{#snippet gap(group: Count)}<QuotaBadge {group} seats={group.now} />{/snippet}

{#if attendance && log.length > 0}
  <Section title="What happened to the panel" flows>
    <p>{summary(attendance)}</p>
    {#if missed.length > 0}<Table label="Quotas missed now" rows={missed} columns={missedColumns} />{/if}
    <h3>Stage by stage</h3>
    <Timeline view={assembly.view} plain />
    <h3>The log</h3>
    <Table label="What happened to the panel" rows={log} {columns} />
  </Section>
{/if}
