<!-- @component A chosen panel is a proposal until the organiser makes it the assembly's. -->
<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import NoLottery from './NoLottery.svelte';

  const { assembly, panel, waits }: { assembly: OpenAssembly; panel: string[]; waits: boolean } = $props();
  let confirming = $state(false);
  const staying = $derived.by(() => {
    const chosen = new Set(panel);
    return assembly.people.filter(({ id, standing }) => standing === 'panel' && chosen.has(id)).length;
  });
</script>

<div class="stack" role="status">
  {#if waits}
    <div class="card row spread">
      <p>
        <Sentence of={msg('<b>This panel is only a proposal.</b> Adopt it to export it, and to use it on the day.')} />
      </p>
      <button class="button primary" onclick={() => (confirming = true)}>{t('Adopt this panel')}</button>
    </div>
    <NoLottery />
  {:else}
    <Callout tone="good">{t('This is now your panel.')}</Callout>
  {/if}
</div>

{#if confirming}
  <Dialog
    title={t('Adopt this panel of {size, number}?', { size: panel.length })}
    action={t('Adopt')}
    onconfirm={() => assembly.changePeople(call('plans.adopt', assembly.key))}
    onclose={() => (confirming = false)}
  >
    {#if assembly.view.panel > 0}
      <p>
        {t(
          'It replaces your present panel: of its {members, plural, one {# member} other {# members}}, {leaving, number} would lose their seat. To keep a copy of the present one, first duplicate the assembly under All assemblies.',
          { members: assembly.view.panel, leaving: assembly.view.panel - staying },
        )}
      </p>
    {/if}
    <NoLottery />
  </Dialog>
{/if}

<style>
  .card {
    padding-block: var(--space-3);
  }
</style>
