<!-- @component Asks for the password of a locked file. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { EncodedFile } from '../../../src-shared/views.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { savedFiles } from './saved-files.svelte.ts';

  const { file }: { file: EncodedFile } = $props();
  let password = $state('');
</script>

<Dialog
  title={t('This file is locked')}
  action={t('Unlock')}
  ready={password !== ''}
  onconfirm={() => savedFiles.unlock(file, password)}
  onclose={() => savedFiles.next()}
>
  <p>
    {t('Whoever saved “{name}” has its password. You will see what it holds before anything is added.', {
      name: file.name,
    })}
  </p>
  <label class="field">
    {t('Password')}
    <input type="password" autocomplete="off" bind:value={password} />
  </label>
</Dialog>
