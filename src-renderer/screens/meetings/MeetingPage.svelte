<!-- @component One meeting: who is there, and whom to call. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AttendanceView } from '../../../src-shared/views.ts';
  import Problems from '../../components/Problems.svelte';
  import Split from '../../components/Split.svelte';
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
    attendance: advised,
  }: { assembly: OpenAssembly; recording: Recording; attendance: AttendanceView } = $props();
  const { view } = $derived(assembly);
  const isFinished = $derived(view.schedule.finishedAt !== null);
  /** Once the assembly is finished, no call is still to be made. */
  const attendance: AttendanceView = $derived(
    isFinished
      ? {
          ...advised,
          call: [],
          alternates: advised.alternates.filter(({ state, fromPool }) => state !== 'standby' || !fromPool),
          groups: advised.groups.map((group) => ({ ...group, after: group.now })),
        }
      : advised,
  );
  const marking = $derived({ view, attendance, onmark: recording.mark, onwiden: recording.widen });
</script>

<Problems problems={attendance.problems} />
<Split sideLabel={t('What to do')} sideWidth="52%">
  <Checklist {...marking} onabsence={recording.absence} />
  {#snippet side()}
    <Advice {...marking} />
    {#if view.groups.length > 0}<QuotaChanges {attendance} />{/if}
    {#if view.standby.length < (view.alternates ?? 0)}<TopUp {assembly} />{/if}
    <Standby {...marking} />
    {#if attendance.log.length > 0}<Log
        log={attendance.log}
        onundo={recording.undo}
        onexport={recording.export}
        disabled={isFinished}
      />{/if}
  {/snippet}
</Split>
