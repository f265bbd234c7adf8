<!-- @component One meeting: who is there, and whom to call. -->
<script lang="ts">
  import type { AttendanceView } from '../../../src-shared/views.ts';
  import Callout from '../../components/Callout.svelte';
  import Problems from '../../components/Problems.svelte';
  import Split from '../../components/Split.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Advice from './Advice.svelte';
  import Checklist from './Checklist.svelte';
  import Log from './Log.svelte';
  import QuotaChanges from './QuotaChanges.svelte';
  import type { Recording } from './recording.svelte.ts';
  import Standby from './Standby.svelte';
  import TopUp from './TopUp.svelte';

  const {
    assembly,
    recording,
    attendance,
  }: { assembly: OpenAssembly; recording: Recording; attendance: AttendanceView } = $props();
  const { view } = $derived(assembly);
  const marking = $derived({ view, attendance, onmark: recording.mark, onwiden: recording.widen });
</script>

<Problems problems={attendance.problems} />
{#if !view.run}
  <Callout tone="note">
    There is nobody on standby to call. <a href={stepAddress(view.id, 'alternates')}>Choose alternates</a> first.
  </Callout>
{/if}
<Split sideLabel="What to do" sideWidth="52%">
  <Checklist {...marking} onabsence={recording.absence} />
  {#snippet side()}
    <Advice {...marking} />
    {#if view.groups.length > 0}<QuotaChanges {attendance} />{/if}
    {#if view.standby.length < (view.alternates ?? 0)}<TopUp {assembly} />{/if}
    <Standby {...marking} />
    {#if attendance.log.length > 0}<Log log={attendance.log} onundo={recording.undo} onexport={recording.export} />{/if}
  {/snippet}
</Split>
