<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { onMount } from 'svelte';
  import type { AttendanceView, LogEntry } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Problems from '../../components/Problems.svelte';
  import Split from '../../components/Split.svelte';
  import { save } from '../../exporting.ts';
  import { notices } from '../../notices.svelte.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import AddToHistory from './AddToHistory.svelte';
  import Advice from './Advice.svelte';
  import Checklist from './Checklist.svelte';
  import Log from './Log.svelte';
  import { describeStep } from './log-words.ts';
  import type { Marking } from './marking.ts';
  import QuotaChanges from './QuotaChanges.svelte';
  import Standby from './Standby.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  let attendance: AttendanceView | null = $state.raw(null);
  let latest = 0;
  const lastStep = $derived.by(() => attendance?.log.findLast(({ undoable }) => undoable));

  onMount(async () => {
    if (view.panel > 0) attendance = await call('attendance.get', assembly.key);
  });

  async function show(step: Promise<AttendanceView>): Promise<void> {
    const turn = ++latest;
    const after = await step;
    // Advice can take longer than the next tick, and an older answer must not replace a newer one.
    if (turn !== latest) return;
    attendance = after;
    await assembly.refresh();
  }

  const onmark: Marking['onmark'] = (personId, mark) =>
    show(call('attendance.mark', { ...assembly.key, personId, mark }));
  const onwiden: Marking['onwiden'] = (way, on) => show(call('attendance.widen', { ...assembly.key, way, on }));

  async function onundo(entry: LogEntry): Promise<void> {
    await show(call('attendance.undo', { ...assembly.key, step: entry.step }));
    notices.confirm(`Undone: ${describeStep(entry)}.`);
  }

  async function onexport(): Promise<void> {
    await save(await call('attendance.export', assembly.key));
  }
</script>

<StepPage {view} step="attendance">
  {#snippet actions()}
    {#if view.panel > 0}
      <button
        class="button"
        disabled={!lastStep}
        title={lastStep && describeStep(lastStep)}
        onclick={() => lastStep && onundo(lastStep)}
      >
        <Undo />Undo
      </button>
      {#if view.alternates}
        <a class="button" href={stepAddress(view.id, 'report', 'call-sheet')}><Printer />Call sheet</a>
      {/if}
      <AddToHistory {assembly} />
    {/if}
  {/snippet}

  {#if view.panel === 0}
    <NeedsStep assemblyId={view.id} step="panel" text="Attendance is taken of the people on the panel." />
  {:else if attendance}
    {@const marking = { view, attendance, onmark, onwiden }}
    <Problems problems={attendance.problems} />
    {#if !view.run}
      <Callout tone="note">
        There is nobody on standby to call. <a href={stepAddress(view.id, 'alternates')}>Choose alternates</a> first.
      </Callout>
    {/if}
    <Split sideLabel="What to do" sideWidth="56%">
      <Checklist {...marking} />
      {#snippet side()}
        <Advice {...marking} />
        {#if view.groups.length > 0}<QuotaChanges attendance={marking.attendance} />{/if}
        <Standby {...marking} />
        {#if marking.attendance.log.length > 0}<Log log={marking.attendance.log} {onundo} {onexport} />{/if}
      {/snippet}
    </Split>
  {/if}
</StepPage>
