<!-- @component Asks why someone is taken off the panel: only one who was never meant to be there returns to the pool. -->
<script lang="ts">
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Choice from '../../components/Choice.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

  const REASONS = {
    declined: ['They declined their seat', 'It is vacant, and can be refilled by lot. They are not offered again.'],
    left: ['They were a member, and have left', 'Attendance says whom to call. They are not offered again.'],
    mistake: ['They are on the panel by mistake', 'They go back to the pool.'],
  };

  const { assembly, person, onclose }: { assembly: OpenAssembly; person: PersonView; onclose: () => void } = $props();
  let reason = $derived(assembly.view.steps.attendance.state === 'done' ? 'left' : 'declined');

  async function confirm(): Promise<void> {
    const who = { ...assembly.key, personId: person.id };
    if (reason === 'mistake') return assembly.setStanding(person.id, 'pool');
    await (reason === 'left'
      ? call('attendance.mark', { ...who, mark: 'dropped' })
      : call('attendance.answer', { ...who, answer: 'turned-down' }));
    await assembly.reload();
  }
</script>

<Dialog title="Why is {person.name} off the panel?" action="Take them off" onconfirm={confirm} {onclose}>
  {#each Object.entries(REASONS) as [value, [label, hint]] (value)}
    <Choice {label} {hint}><input type="radio" name="reason" {value} bind:group={reason} /></Choice>
  {/each}
</Dialog>
