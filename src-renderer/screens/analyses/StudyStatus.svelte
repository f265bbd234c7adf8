<!-- @component How a study stands: under way, failed, cancelled, or done and out of date. -->
<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { StudyView } from '../../../src-shared/routes/core.ts';
  import Callout from '../../components/Callout.svelte';
  import Problems from '../../components/Problems.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import Working from '../../components/Working.svelte';
  interface Props {
    study: { view: StudyView<object, unknown> | null; cancel(): Promise<void> };
    working: string;
    isOutdated?: boolean;
  }

  const { study, working, isOutdated = false }: Props = $props();
  const status = $derived(study.view?.status);
</script>

{#if status?.state === 'running'}
  <Working title={working} fraction={status.progress.fraction} oncancel={() => study.cancel()} />
{:else}
  {#if status?.state === 'failed'}
    <div role="alert"><Problems problems={status.problems} /></div>
  {:else if status?.state === 'cancelled'}
    <div role="status"><Callout tone="note">{t('Cancelled. Nothing was changed.')}</Callout></div>
  {/if}
  {#if isOutdated}
    <Callout tone="warning">
      <Sentence
        of={msg(
          '<b>This result is out of date.</b> The data or the assumptions have changed since. Work it out again.',
        )}
      />
    </Callout>
  {/if}
{/if}
