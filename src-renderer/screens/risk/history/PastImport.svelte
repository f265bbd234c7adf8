<script lang="ts">
  import { onDestroy } from 'svelte';
  import { hasErrors } from '../../../../src-shared/problems/problem.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import Callout from '../../../components/Callout.svelte';
  import Page from '../../../components/Page.svelte';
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

  onDestroy(() => pastDrafts.discard());

  async function store(): Promise<void> {
    storing = true;
    try {
      await history.change(pastDrafts.commit());
    } finally {
      storing = false;
    }
  }
</script>

<Page title="Check the past assemblies" question="Was everything understood? Nothing is stored until you confirm.">
  {#snippet actions()}<ImportButton label="Add another file" />{/snippet}

  <Callout tone="note">
    Only the ticked columns, who dropped out and any quotas are kept. Names, addresses and contact details never are.
  </Callout>
  {#each drafts as draft (draft.preview.draftId)}<PastPreview {draft} />{/each}

  {#snippet footer()}
    <button class="button" onclick={() => router.replace(historyAddress('assemblies', history.assemblyId))}>
      Cancel
    </button>
    <div class="row">
      {#if faulty}<span class="hint">“{faulty.name}” has a problem. Put it right, or take it out.</span>{/if}
      <button class="button primary" disabled={faulty !== undefined || storing} onclick={store}>
        Add {counted(drafts.length, 'assembly', 'assemblies')} to the history
      </button>
    </div>
  {/snippet}
</Page>
<LeaveGuard corrected={() => drafts.some(({ corrected }) => corrected)} />
