<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import GroupOutlooks from '../../../charts/GroupOutlooks.svelte';
  import { dayOf } from '../../../wording.ts';
  import { holdsNearlyAll, quotasHeld, shortSentence, withoutSentence } from '../../alternates/headline.ts';
  import NearBest from '../../alternates/NearBest.svelte';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { assembly, run, report }: Reported = $props();
  const { input } = $derived(report);
</script>

<Section title={t('What was forecast')} flows>
  <p>
    {run.alternates.length > 0
      ? t(
          'This forecast was made on {day}, for {count, plural, one {the alternate} other {the # alternates}} then on standby.',
          { day: dayOf(run.createdAt), count: run.alternates.length },
        )
      : t('This is the forecast that was made with the choice, on {day}.', { day: dayOf(run.createdAt) })}
    {#if input}
      {@const { mean, high } = input.expectedDropouts}
      {t(
        'Of {panel, plural, one {# panelist} other {# panelists}}, {likely, plural, =0 {perhaps none were} one {about # was} other {about # were}} expected to drop out; 19 times in 20, no more than {high, number} would.',
        { panel: input.panel, likely: Math.round(mean), high },
      )}
    {/if}
    {holdsNearlyAll(run.score, run.groups.length)
      ? t('After that, nearly all quotas were expected to hold.')
      : t('After that, {held, number} of the {all, plural, one {# quota} other {# quotas}} were expected to hold.', {
          held: quotasHeld(run.score),
          all: run.groups.length,
        })}
    {withoutSentence(run)}
    {shortSentence(run, { besideChart: true })}
  </p>
  {#if input && run.alternates.length > 0}<NearBest assemblyId={assembly.view.id} {run} onPaper />{/if}
  <GroupOutlooks {run} />
</Section>
