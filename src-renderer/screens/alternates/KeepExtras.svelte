<!-- @component The meetings follow the latest choice, so extras last beyond it only as members of the panel. -->
<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import { notices } from '../../notices.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  const { assembly }: { assembly: OpenAssembly } = $props();
  const ids = $derived.by(() => {
    const extras = new Set(assembly.view.run?.extras);
    return assembly.people.filter(({ id, standing }) => standing === 'pool' && extras.has(id)).map(({ id }) => id);
  });

  async function addToPanel(): Promise<void> {
    await assembly.changePeople(call('people.setStanding', { ...assembly.key, ids, standing: 'panel' }));
    notices.confirm(
      t('The panel now has {count, plural, one {# member} other {# members}}.', { count: assembly.view.panel }),
    );
  }
</script>

{#if ids.length > 0}
  <Callout tone="warning">
    <Sentence
      of={msg(
        '<b>A new choice takes your {count, plural, one {# extra panelist} other {# extra panelists}} off the attendance list.</b> If they have been invited, first <link>add them to the panel</link>.',
        { count: ids.length },
      )}
    >
      {#snippet link(words)}<button class="link" onclick={addToPanel}>{words}</button>{/snippet}
    </Sentence>
  </Callout>
{/if}
