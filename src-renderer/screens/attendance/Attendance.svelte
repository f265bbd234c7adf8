<script lang="ts">
  import { onMount } from 'svelte';
  import type { AttendanceView, Mark } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Problems from '../../components/Problems.svelte';
  import Split from '../../components/Split.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import AddToHistory from './AddToHistory.svelte';
  import Advice from './Advice.svelte';
  import Checklist from './Checklist.svelte';
  import QuotaChanges from './QuotaChanges.svelte';
  import Standby from './Standby.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  let attendance: AttendanceView | null = $state.raw(null);
  let latest = 0;

  onMount(async () => {
    if (view.panel > 0) attendance = await call('attendance.get', assembly.key);
  });

  async function onmark(personId: string, mark: Mark): Promise<void> {
    const turn = ++latest;
    const marked = await call('attendance.mark', { ...assembly.key, personId, mark });
    // Advice can take longer than the next tick, and an older answer must not replace a newer one.
    if (turn !== latest) return;
    attendance = marked;
    await assembly.refresh();
  }
</script>

<StepPage {view} step="attendance">
  {#snippet actions()}
    {#if view.panel > 0}<AddToHistory {assembly} />{/if}
  {/snippet}

  {#if view.panel === 0}
    <NeedsStep assemblyId={view.id} step="panel" text="Attendance is taken of the people on the panel." />
  {:else if attendance}
    {@const marking = { view, attendance, onmark }}
    <Problems problems={attendance.problems} />
    {#if !view.run}
      <Callout tone="note">
        There is nobody on standby to call. <a href={stepAddress(view.id, 'alternates')}>Choose alternates</a> first.
      </Callout>
    {/if}
    <Split sideLabel="What to do" sideWidth="58%">
      <Checklist {...marking} />
      {#snippet side()}
        <Advice {...marking} />
        {#if view.groups.length > 0}<QuotaChanges attendance={marking.attendance} />{/if}
        <Standby {...marking} />
      {/snippet}
    </Split>
  {/if}
</StepPage>
