<!-- @component Takes the place of every other screen while the library cannot be opened. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { LibraryStatus } from '../../../src-shared/routes/library.ts';
  import Page from '../../components/Page.svelte';
  import Problems from '../../components/Problems.svelte';
  import Shell from '../../components/Shell.svelte';
  import { library } from './library.svelte.ts';
  import Recover from './Recover.svelte';

  const { status }: { status: LibraryStatus } = $props();
  let tried = $state(false);

  async function tryAgain(): Promise<void> {
    tried = false;
    await library.check();
    tried = true;
  }
</script>

<Shell>
  {#snippet rail()}{/snippet}
  <Page
    title={t('Your library cannot be opened')}
    question={t('The library is the file that holds your assemblies. It has not been changed.')}
  >
    <div class="stack">
      <Problems problems={status.problems} />
      {#if status.state === 'damaged'}
        <Recover />
      {:else}
        <div class="row">
          <button class="button primary" onclick={tryAgain}>{t('Try again')}</button>
          <p class="quiet" role="status">{tried ? t('It still cannot be opened.') : ''}</p>
        </div>
      {/if}
    </div>
  </Page>
</Shell>

<style>
  .stack {
    gap: var(--space-4);
    max-width: 46rem;
  }
</style>
