<!-- @component The rounds in which vacant seats were drawn. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { DrawRecord } from '../../../../src-shared/routes/draw.ts';
  import { describeRound } from '../../draw/draw-words.ts';
  import Round from '../../draw/Round.svelte';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { assembly, rounds }: Pick<Reported, 'assembly'> & { rounds: DrawRecord[] } = $props();
</script>

{#if rounds.length > 0}
  <Section title={t('How vacant seats were refilled by lot')} flows>
    <p>
      {t(
        'Those who sat kept their seats, and the rest were drawn by lot. Anyone who had declined, or was on standby at the time, was left out of these draws. Only volunteers whose groups fit the vacant seats can have a chance.',
      )}
      {#if assembly.view.roles.household.length > 0}
        {t('Nobody took part who lived with someone who sat or stood by.')}{/if}
    </p>
    {#each rounds as record (record.result.draws)}
      <h3>
        {t(/* As in Round 2: 3 seats drawn among 90 volunteers */ 'Round {round}: {summary}', {
          round: record.result.draws,
          summary: describeRound(record.result),
        })}
      </h3>
      <Round {record} />
    {/each}
  </Section>
{/if}
