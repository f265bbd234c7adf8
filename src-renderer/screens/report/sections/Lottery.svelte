<script lang="ts">
  import { percent } from '../../../wording.ts';
  import LotteryTrades from '../../alternates/LotteryTrades.svelte';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { run }: Reported = $props();
</script>

{#if run.lottery}
  <Section title="The lottery for the alternates">
    <LotteryTrades {run} lottery={run.lottery} />
    <p class="hint">
      Understudy gathered sets whose loss is at most {percent(run.settings.lottery ?? 0)} above the best that it found, weighted
      them to make the volunteers’ chances as equal as possible, and drew one with the seed {run.settings.seed}. The
      workbook that goes with this report lists everyone’s chance.
    </p>
  </Section>
{/if}
