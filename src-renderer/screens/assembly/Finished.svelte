<!-- @component Says why nothing can be changed, and offers the way back. -->
<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import { moment } from '../../wording.ts';
  import type { OpenAssembly } from './open-assembly.svelte.ts';
  const { assembly }: { assembly: OpenAssembly } = $props();
  const { finishedAt } = $derived(assembly.view.schedule);
</script>

{#if finishedAt}
  <div class="screen-only">
    <Callout tone="good">
      <Sentence
        of={msg('<b>This assembly is finished</b>, as of {when}. It can be read and exported, but not changed.', {
          when: moment(finishedAt),
        })}
      />
      <button class="link" onclick={() => assembly.change(call('meetings.reopen', assembly.key))}>{t('Reopen')}</button>
    </Callout>
  </div>
{/if}
