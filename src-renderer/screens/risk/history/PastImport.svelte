<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { hasErrors } from '../../../../src-shared/problems/problem.ts';
  import Callout from '../../../components/Callout.svelte';
  import Page from '../../../components/Page.svelte';
  import { onLeave } from '../../../language.svelte.ts';
  import { historyAddress, router } from '../../../router.svelte.ts';
  import ImportButton from '../../assembly/import/ImportButton.svelte';
  import LeaveGuard from '../../assembly/import/LeaveGuard.svelte';
  import type { OpenHistory } from './open-history.svelte.ts';
  import { pastDrafts } from './past-drafts.svelte.ts';
  import PastPreview from './PastPreview.svelte';

  const { history }: { history: OpenHistory } = $props();
  let storing = $state(false);

  const drafts = $derived(pastDrafts.all);
  const faulty = $derived(drafts.find(({ preview }) => hasErrors(preview.problems)));

  // Storing, taking the last one out and reloading all leave nothing to check.
  $effect(() => {
    if (drafts.length === 0 && !storing) router.replace(historyAddress('assemblies', history.assemblyId));
  });

  onLeave(() => pastDrafts.discard());

  async function store(): Promise<void> {
    storing = true;
    try {
      await history.change(pastDrafts.commit());
    } finally {
      storing = false;
    }
  }
</script>

<Page
  title={t('Check the past assemblies')}
  question={t('Was everything understood? Nothing is stored until you confirm.')}
>
  {#snippet actions()}<ImportButton label={t('Add another file')} />{/snippet}

  <Callout tone="note">
    {t(
      'Only the ticked columns, who dropped out and any quotas are kept. Names, addresses and contact details never are.',
    )}
  </Callout>
  {#each drafts as draft (draft.preview.draftId)}<PastPreview {draft} />{/each}

  {#snippet footer()}
    <button class="button" onclick={() => router.replace(historyAddress('assemblies', history.assemblyId))}>
      {t('Cancel')}
    </button>
    <div class="row">
      {#if faulty}<span class="hint">
          {t('“{name}” has a problem. Put it right, or take it out.', { name: faulty.name })}
        </span>{/if}
      <button class="button primary" disabled={faulty !== undefined || storing} onclick={store}>
        {t('Add {count, plural, one {# assembly} other {# assemblies}} to the history', { count: drafts.length })}
      </button>
    </div>
  {/snippet}
</Page>
<LeaveGuard corrected={() => drafts.some(({ corrected }) => corrected)} />
