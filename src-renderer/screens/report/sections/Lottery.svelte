<script lang="ts">
  import { counted } from '../../../../src-shared/wording.ts';
  import Command from '../../../components/Command.svelte';
  import { moment, number, percent } from '../../../wording.ts';
  import LotteryTrades from '../../alternates/LotteryTrades.svelte';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { run, report }: Reported = $props();
  const [first, ...later] = $derived(report.earlierLotteries);
  const shown = $derived(first?.run ?? run);
</script>

{#if shown.lottery}
  <Section title="The lottery for the alternates">
    {#if first}
      <p>
        The lottery of {moment(shown.createdAt)} drew {number(first.drew)} of the present
        {counted(run.alternates.length, 'alternate')}, whom the organiser kept when choosing again.
        {#each later as { run: { createdAt, settings }, drew }, at (at)}
          {` A further lot on ${moment(createdAt)}, with the seed ${settings.seed}, drew ${number(drew)}.`}
        {/each}
        The last choice was {run.lottery ? 'by lot too' : 'not by lot'}. What follows describes the first lottery.
      </p>
    {/if}
    <LotteryTrades run={shown} lottery={shown.lottery} />
    <p class="hint">
      Understudy gathered sets whose loss is at most {percent(shown.settings.lottery ?? 0)} above the best that it found,
      weighted them to make the volunteers’ chances as equal as possible, and drew one with the seed {shown.settings
        .seed}.
      {#if !first}The workbook that goes with this report lists everyone’s chance.{/if}
    </p>
    {#if first?.command}
      <p>
        This command repeats it with Understudy {first.run.version}, from {first.file
          ? 'a workbook of its own'
          : 'the workbook'} that goes with this report.
      </p>
      <Command command={first.command} />
    {/if}
  </Section>
{/if}
