<!-- @component What the organiser should know of the library itself: a recovery, or backups that fail. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import Callout from '../../components/Callout.svelte';
  import Problems from '../../components/Problems.svelte';
  import { listed, quoted } from '../../wording.ts';
  import { library } from './library.svelte.ts';

  onMount(() => library.check());
</script>

{#if library.recovery}
  {@const { rescued, setAside } = library.recovery}
  <Callout tone="note">
    <div class="row spread">
      <strong>{t('Your library is open again. Check that your latest changes are there.')}</strong>
      <button class="link" onclick={() => (library.recovery = null)}>{t('Dismiss')}</button>
    </div>
    {#if rescued.length > 0}<p>
        {t('Rescued from the damaged library: {names}.', { names: listed(rescued.map(quoted)) })}
      </p>{/if}
    {#if setAside}<p class="hint">{t('The damaged library is kept as {path}', { path: setAside })}</p>{/if}
  </Callout>
{/if}
<Problems problems={library.status?.problems ?? []} />
