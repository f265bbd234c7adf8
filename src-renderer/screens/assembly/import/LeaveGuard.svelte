<!-- @component Asks before a preview with corrections is left, whether by Cancel, by Back or by a link. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { t } from '../../../../src-shared/language/translator.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import { router } from '../../../router.svelte.ts';

  const { corrected }: { corrected: () => boolean } = $props();

  onMount(() => router.guard(corrected));
</script>

{#if router.held !== null}
  <Dialog
    title={t('Discard your corrections?')}
    action={t(/* The corrections */ 'Discard them')}
    cancel={t('Keep checking')}
    danger
    onconfirm={async () => router.release()}
    onclose={() => (router.held = null)}
  >
    <p>{t('Nothing has been stored yet. If you leave now, you will have to make them again.')}</p>
  </Dialog>
{/if}
