<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import Command from '../../../components/Command.svelte';
  import { moment, percent } from '../../../wording.ts';
  import LotteryTrades from '../../alternates/LotteryTrades.svelte';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { run, report }: Reported = $props();
  const [first, ...later] = $derived(report.earlierLotteries);
  const shown = $derived(first?.run ?? run);
</script>

{#if shown.lottery}
  <Section title={t('The lottery for the alternates')}>
    {#if first}
      <p>
        {t(
          'The lottery of {when} drew {drew, number} of the present {count, plural, one {# alternate} other {# alternates}}, who stayed when the choice was made again.',
          { when: moment(shown.createdAt), drew: first.drew, count: run.alternates.length },
        )}
        {later
          .map(({ run: { createdAt, settings }, drew }) =>
            t('A further lot on {when}, with the seed {seed}, drew {drew, number}.', {
              when: moment(createdAt),
              seed: settings.seed,
              drew,
            }),
          )
          .join(' ')}
        {run.lottery ? t('The last choice was by lot too.') : t('The last choice was not by lot.')}
        {t('What follows describes the first lottery.')}
      </p>
    {/if}
    <LotteryTrades run={shown} lottery={shown.lottery} />
    <p class="hint">
      {t(
        'Understudy gathered sets whose loss is at most {share} above the best that it found, weighted them to make the volunteers’ chances as equal as possible, and drew one with the seed {seed}.',
        { share: percent(shown.settings.lottery ?? 0), seed: shown.settings.seed },
      )}
      {#if !first}{t('The workbook that goes with this report lists everyone’s chance.')}{/if}
    </p>
    {#if first?.command}
      {@const { version } = first.run}
      <p>
        {first.file
          ? t(
              'This command repeats it with Understudy {version}, from a workbook of its own that goes with this report.',
              { version },
            )
          : t('This command repeats it with Understudy {version}, from the workbook that goes with this report.', {
              version,
            })}
      </p>
      <Command command={first.command} />
    {/if}
  </Section>
{/if}
