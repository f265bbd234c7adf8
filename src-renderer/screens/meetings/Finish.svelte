<!-- @component The last things to do, in an order in which none spoils the next. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Erase from '../library/Erase.svelte';
  import { proposeErasure } from '../library/erasure.ts';
  import type { Erasure } from '../library/erasure.ts';
  import AddToHistory from './AddToHistory.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);
  const isErased = $derived(people.every(({ erased }) => erased));
  let erasure: Erasure | null = $state.raw(null);
</script>

{#snippet done(words: string)}<span class="row hint"><Check />{words}</span>{/snippet}

<ol class="card" aria-label={t('To finish')}>
  <li>
    <div>
      <h2>1. {t('Save the report and your lists')}</h2>
      <p class="quiet">
        {t(
          'Do this first if you need names, in the report or for letters of thanks: they are gone once the details are erased.',
        )}
      </p>
    </div>
    <a class="button" href={stepAddress(view.id, 'report', 'lists')}>{t('Lists and files')}</a>
    <a class="button" href={stepAddress(view.id, 'report')}>{t('Open the report')}</a>
  </li>
  <li>
    <div>
      <h2>2. {t('Add it to the history')}</h2>
      <p class="quiet">
        {t(
          'Who left, and when, sharpens the risks for your next assembly. The history keeps their groups, and no names or contact details.',
        )}
      </p>
    </div>
    {#if view.inHistory}{@render done(t('Added'))}{/if}
    <AddToHistory {assembly} />
  </li>
  <li>
    <div>
      <h2>3. {t('Erase the personal details')}</h2>
      <p class="quiet">
        {t('Names, contact details and your notes go. The counts and the report stay. You are asked first.')}
        {t('You can also leave this until after you finish.')}
      </p>
    </div>
    {#if isErased}
      {@render done(t('Erased'))}
    {:else}
      <button class="button" onclick={async () => (erasure = await proposeErasure(view))}>{t('Erase details')}</button>
    {/if}
  </li>
  <li>
    <div>
      <h2>4. {t('Finish')}</h2>
      <p class="quiet">{t('Nothing can then be changed by accident. You can reopen it at any time.')}</p>
    </div>
    {#if view.schedule.finishedAt}
      {@render done(t('Finished'))}
    {:else}
      <button class="button primary" onclick={() => assembly.change(call('meetings.finish', assembly.key))}>
        {t('Finish the assembly')}
      </button>
    {/if}
  </li>
</ol>

{#if erasure}<Erase {erasure} onerased={() => assembly.reload()} onclose={() => (erasure = null)} />{/if}

<style>
  ol {
    margin: 0;
    padding-block: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    padding-block: var(--space-4);
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  div {
    flex: 1;
  }
</style>
