<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Printer from '@lucide/svelte/icons/printer';
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { canSavePdf } from '../../backend.ts';
  import PapersLanguage from '../../components/PapersLanguage.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { exportPdf } from '../../exporting.ts';
  import { languages } from '../../language.svelte.ts';
  import { openPart, stepAddress } from '../../router.svelte.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import CallSheetPage from '../meetings/CallSheetPage.svelte';
  import Document from './Document.svelte';
  import Lists from './lists/Lists.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const part = $derived(['call-sheet', 'lists', 'sign-in'].find((one) => one === openPart()));
  const tabs = $derived([
    { title: t('Report'), href: stepAddress(view.id, 'report'), current: !part },
    { title: t('Call sheet'), href: stepAddress(view.id, 'report', 'call-sheet'), current: part === 'call-sheet' },
    {
      title: t('Lists and files'),
      href: stepAddress(view.id, 'report', 'lists'),
      current: part === 'lists' || part === 'sign-in',
    },
  ]);
  let hasCalls = $state(false);
  const hasPaper = $derived(part === 'call-sheet' ? hasCalls : view.panel > 0 || (!part && view.run !== null));

  function pdfName(): string {
    const { name } = view;
    if (part === 'call-sheet') return languages.papers.say(msg(/* A file’s name */ '{name} call sheet', { name }));
    if (part === 'sign-in') return languages.papers.say(msg(/* A file’s name */ '{name} sign-in sheet', { name }));
    return languages.papers.say(msg(/* A file’s name */ '{name} report', { name }));
  }
</script>

<StepPage {assembly} step="report">
  {#snippet actions()}
    {#if part === 'lists'}
      <PapersLanguage />
    {:else if hasPaper}
      <button class={['button', { primary: !canSavePdf }]} onclick={() => print()}>
        <Printer />{canSavePdf ? t('Print') : t('Print or save as PDF')}
      </button>
      {#if canSavePdf}
        <button class="button primary" onclick={() => exportPdf(pdfName())}><Download />{t('Save as PDF')}</button>
      {/if}
    {/if}
  {/snippet}

  <Tabs label={t('Parts of this step')} {tabs} />
  {#if part === 'call-sheet'}
    <CallSheetPage {assembly} onloaded={(found) => (hasCalls = found)} />
  {:else if part}
    <Lists {assembly} signIn={part === 'sign-in'} />
  {:else if hasPaper}
    {#key view.run?.createdAt}<Document {assembly} />{/key}
  {:else}
    <NeedsStep
      assemblyId={view.id}
      step="panel"
      text={t('The report says who sat, how they were chosen, and what happened.')}
    />
  {/if}
</StepPage>
