<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import Callout from '../../../components/Callout.svelte';
  import { historyAddress } from '../../../router.svelte.ts';

  const { count, assemblyId }: { count: number; assemblyId: string | undefined } = $props();
</script>

{#if count > 0}
  <Callout tone="warning">
    {t('Some groups seem to go by more than one name, and are counted apart until you decide.')}
    <a href={historyAddress('matching', assemblyId)}>
      {t('See {count, plural, one {# suggested match} other {# suggested matches}}', { count })}
    </a>
  </Callout>
{/if}
