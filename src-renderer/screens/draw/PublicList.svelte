<!-- @component The steps of a draw in public, once its list is made. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { PanelList } from '../../../src-shared/routes/draw.ts';
  import Facts from '../../components/Facts.svelte';
  import { exportFile } from '../../exporting.ts';
  const { assemblyId, list, onproject }: { assemblyId: string; list: PanelList; onproject: () => void } = $props();
</script>

<section class="card stack" aria-label={t('Draw in public')}>
  <div class="row spread">
    <p>
      <strong>{t('1. Publish the list before the event.')}</strong>
      <span class="hint">
        {t('It has every panel, each person’s count, and its fingerprint, with stand-in ids only.')}
      </span>
    </p>
    <button class="button" onclick={() => exportFile('draw.listFile', { assemblyId, which: 'latest' })}>
      <Download />{t('Save the list')}
    </button>
  </div>
  <Facts facts={[[t('Fingerprint of the list'), list.fingerprint]]} />
  <div class="row spread">
    <p>
      <strong>{t('2. Draw the digits from an urn, and type them in.')}</strong>
      <span class="hint">
        {t('Put each ball back before drawing the next. The screen for the room shows no personal details.')}
      </span>
    </p>
    <button class="button primary" onclick={onproject}>{t('Open the screen for the room')}</button>
  </div>
</section>

<style>
  .hint {
    display: block;
  }
</style>
