<script lang="ts">
  import { awaitsAdoption } from '../../../../src-shared/run.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import Callout from '../../../components/Callout.svelte';
  import { number, tenths } from '../../../wording.ts';
  import NearBest from '../../alternates/NearBest.svelte';
  import NotByLot from '../NotByLot.svelte';
  import { scoreNames, whatWasChosen } from '../plan-words.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { assembly, run, report }: Reported = $props();
  const { input } = $derived(report);
  const otherwise = $derived(
    scoreNames(run).without
      ? `; with no ${run.extras ? 'extras' : 'alternates'}, ${tenths(run.without.quotasMet)}`
      : '',
  );
</script>

<Section title="Summary">
  {#if !input}
    <Callout tone="warning">
      <strong>This report is out of date.</strong> The people, quotas, panel or risks have changed since the choice was made.
      It describes the choice as it was then.
    </Callout>
  {:else if awaitsAdoption(run, assembly.people)}
    <Callout tone="warning"><strong>This panel is only a proposal.</strong> It has not been adopted.</Callout>
  {/if}
  <p class="lead">
    With {whatWasChosen(run)}, an average of {tenths(run.score.quotasMet)} of the {counted(run.groups.length, 'quota')}
    can be expected to hold after dropouts{otherwise}.
  </p>
  {#if input}
    {@const { mean, low, high } = input.expectedDropouts}
    <p>
      At the time of the choice the panel had {counted(input.panel, 'member')}, and {counted(
        input.pool,
        'other volunteer was',
        'other volunteers were',
      )}
      in the pool. On average {tenths(mean)} panelists are expected to drop out{low < high
        ? `, and nine times in ten between ${number(low)} and ${number(high)}`
        : ''}.
      {#if run.extras}
        Extra panelists take part from the start, so that the groups most likely to lose someone have people to spare.
      {:else if run.alternates.length > 0}
        Alternates are volunteers who stand by, and take a seat only if someone leaves.
      {/if}
    </p>
  {/if}
  {#if input && run.alternates.length > 0}<NearBest assemblyId={assembly.view.id} {run} onPaper />{/if}
  {#if run.panel}<NotByLot />{/if}
</Section>
