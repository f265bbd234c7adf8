<!-- @component Asks for the password of a locked file. -->
<script lang="ts">
  import type { EncodedFile } from '../../../src-shared/views.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { savedFiles } from './saved-files.svelte.ts';

  const { file }: { file: EncodedFile } = $props();
  let password = $state('');
</script>

<Dialog
  title="This file is locked"
  action="Unlock"
  ready={password !== ''}
  onconfirm={() => savedFiles.unlock(file, password)}
  onclose={() => savedFiles.next()}
>
  <p>Whoever saved “{file.name}” has its password. You will see what it holds before anything is added.</p>
  <label class="field">
    Password
    <input type="password" autocomplete="off" bind:value={password} />
  </label>
</Dialog>
