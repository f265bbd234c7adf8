<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import Dialog from '../../../components/Dialog.svelte';

  interface Props {
    title: string;
    action: string;
    name?: string;
    onname: (name: string) => Promise<void>;
    onclose: () => void;
  }

  let { title, action, name = '', onname, onclose }: Props = $props();
</script>

<Dialog {title} {action} {onclose} ready={name.trim() !== ''} onconfirm={() => onname(name)}>
  <label class="field">
    {t('Name of the assembly')}
    <input maxlength="200" bind:value={name} onfocus={(event) => event.currentTarget.select()} />
  </label>
</Dialog>
