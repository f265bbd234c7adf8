<!-- @component How a study stands: under way, failed, cancelled, or done and out of date. -->
<script lang="ts">
  import type { StudyView } from '../../../src-shared/routes/core.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import Callout from '../../components/Callout.svelte';
  import Problems from '../../components/Problems.svelte';
  import Working from '../../components/Working.svelte';
  import OtherSpread from '../risk/OtherSpread.svelte';

  interface Props {
    study: { view: StudyView<object, unknown> | null; cancel(): Promise<void> };
    working: string;
    /** It builds on another study, which says so itself when it is out of date. */
    follows?: boolean;
    /** For a study that goes by the assembly's spread. */
    view?: AssemblyView;
  }

  const { study, working, follows = false, view }: Props = $props();
  const status = $derived(study.view?.status);
</script>

{#if status?.state === 'running'}
  <Working title={working} fraction={status.progress.fraction} oncancel={() => study.cancel()} />
{:else}
  {#if status?.state === 'failed'}
    <div role="alert"><Problems problems={status.problems} /></div>
  {:else if status?.state === 'cancelled'}
    <div role="status"><Callout tone="note">Cancelled. Nothing was changed.</Callout></div>
  {/if}
  {#if study.view?.latest?.stale && !follows}
    <Callout tone="warning">
      <strong>This result is out of date.</strong> What it was worked out from has changed since. Work it out again.
    </Callout>
  {:else if view && study.view?.latest}
    <OtherSpread {view} settings={study.view.latest.settings} />
  {/if}
{/if}
