<!-- @component Says what a file that Understudy saved would add to the library, and asks. -->
<script lang="ts">
  import type { Opening } from '../../../src-shared/routes/library.ts';
  import type { EncodedFile } from '../../../src-shared/views.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { listed, number, pastAssemblies, quoted } from '../../wording.ts';
  import { savedFiles, showOpened } from './saved-files.svelte.ts';

  const { file, password, opening }: { file: EncodedFile; password?: string; opening: Opening } = $props();
  const isNews = $derived(opening.kind === 'assembly' || opening.added.length + opening.matchesAdded > 0);

  function matches(count: number): string {
    return counted(count, 'match of names', 'matches of names');
  }
</script>

<Dialog
  title={opening.kind === 'assembly' ? `Add “${opening.name}”?` : 'Add to your history?'}
  action="Add"
  ready={isNews}
  onconfirm={async () => showOpened(await call('saved.open', { file, password }))}
  onclose={() => savedFiles.next()}
>
  <p class="hint">From {file.name}</p>
  {#if opening.kind === 'assembly'}
    {@const { panel, pool, runs, marks } = opening}
    <p>
      It has {listed([
        `${number(panel)} on the panel`,
        `${number(pool)} in the pool`,
        ...(runs > 0 ? [counted(runs, 'choice of alternates', 'choices of alternates')] : []),
        ...(marks > 0 ? [counted(marks, 'attendance mark')] : []),
      ])}.
    </p>
    {#if opening.alreadyHere}
      <Callout tone="note">
        You already have this assembly, or one of its name. Yours stays as it is, beside this one.
      </Callout>
    {/if}
    {#if opening.fixesRisks}
      <Callout tone="note">
        Its dropout risks came from a history that differs from yours. They are kept as they were, in a column of the
        roster.
      </Callout>
    {/if}
  {:else}
    {@const { added, alreadyHere, matchesAdded, matchesOverruled } = opening}
    {#if !isNews}<p>There is nothing to add.</p>{/if}
    {#if added.length > 0}<p>It adds {pastAssemblies(added.length)}: {listed(added.map(quoted))}.</p>{/if}
    {#if matchesAdded > 0}<p>It adds {matches(matchesAdded)}.</p>{/if}
    {#if alreadyHere.length > 0}<p>You already have {listed(alreadyHere.map(quoted))}.</p>{/if}
    {#if matchesOverruled > 0}<p>You have decided {matches(matchesOverruled)} otherwise, and yours will stand.</p>{/if}
  {/if}
</Dialog>
