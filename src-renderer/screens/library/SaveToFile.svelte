<!-- @component Saves an assembly or, without one, the history, and first offers to lock the file. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AssemblySummary } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { save } from '../../exporting.ts';

  const { assembly, onclose }: { assembly?: AssemblySummary; onclose: () => void } = $props();
  let password = $state('');
  let again = $state('');
  const locks = $derived(password !== '' || again !== '');
  const differs = $derived(!password.startsWith(again));

  async function saveToFile(): Promise<void> {
    const lock = locks ? { password } : {};
    await save(
      await (assembly ? call('saved.assembly', { assemblyId: assembly.id, ...lock }) : call('saved.history', lock)),
    );
  }
</script>

<Dialog
  title={assembly ? t('Save “{name}” to a file', { name: assembly.name }) : t('Save the history to a file')}
  action={t('Save')}
  ready={password === again}
  onconfirm={saveToFile}
  {onclose}
>
  {#if assembly}
    <p>{t('The file opens in Understudy on another computer, with the people, quotas, alternates and attendance.')}</p>
  {:else}
    <p>{t('The file opens in Understudy on another computer, with the past assemblies and your matches.')}</p>
  {/if}
  <label class="field">
    {t('Password to lock it with')}
    <input type="password" autocomplete="new-password" bind:value={password} />
  </label>
  <label class="field">
    {t('The same again')}
    <input type="password" autocomplete="new-password" aria-invalid={differs} bind:value={again} />
  </label>
  <div role="status">
    {#if differs}
      <Callout tone="error">
        {t('The two passwords differ. Type the same one in both boxes, or leave both empty.')}
      </Callout>
    {:else if locks}
      <Callout tone="note">
        {t('Four unrelated words make a good one. Pass it on separately, such as by phone. It cannot be recovered.')}
      </Callout>
    {:else if assembly}
      <Callout tone="warning">
        {t('Without a password, anyone who gets hold of the file can read everyone’s details.')}
      </Callout>
    {:else}
      <Callout tone="warning">
        {t('Without a password, anyone who gets hold of the file can read past panelists’ groups. It has no names.')}
      </Callout>
    {/if}
  </div>
</Dialog>
