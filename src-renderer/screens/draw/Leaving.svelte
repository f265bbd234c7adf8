<!-- @component Asks why someone is taken off the panel: only one who was never meant to be there returns to the pool. -->
<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Choice from '../../components/Choice.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

  const REASONS = {
    declined: [
      msg('They declined their seat'),
      msg('It is vacant, and can be refilled by lot. They are not offered again.'),
    ],
    left: [
      msg('They were a member, and have left'),
      msg('The Meetings step says whom to call. They are not offered again.'),
    ],
    mistake: [msg('They are on the panel by mistake'), msg('They go back to the pool.')],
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

<Dialog
  title={t('Why is {name} off the panel?', { name: person.name })}
  action={t('Take them off')}
  onconfirm={confirm}
  {onclose}
>
  {#each Object.entries(REASONS) as [value, [label, hint]] (value)}
    <Choice label={say(label)} hint={say(hint)}>
      <input type="radio" name="reason" {value} bind:group={reason} />
    </Choice>
  {/each}
</Dialog>
