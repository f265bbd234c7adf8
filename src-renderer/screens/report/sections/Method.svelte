<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { methodParagraphs, riskSentence } from '../method-words.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';
  const { assembly, run, report }: Reported = $props();
  const { dropout, roles } = $derived(assembly.view);
  const { carriedOver } = $derived(report.rulings);
</script>

<Section
  title={run.alternates.length > 0 && !run.panel ? t('How the alternates were chosen') : t('How the choice was made')}
>
  {#each methodParagraphs(run) as paragraph (paragraph)}<p>{paragraph}</p>{/each}
  <p>
    {#if report.input}
      {riskSentence(dropout, report.input.ownFigures)}
      {#if roles.household.length > 0}{t(
          'Nobody was chosen who lives with a panelist, or with someone else who was chosen.',
        )}{/if}
    {/if}
    {#if carriedOver > 0}
      {t(
        'The last choice only filled gaps: {carriedOver, plural, one {# person stayed} other {# people stayed}} from the one before.',
        { carriedOver },
      )}
    {/if}
    {t('The figures are estimates, and are only as good as the risks behind them.')}
  </p>
  <p class="hint">
    {t(
      'The method follows Assos, Baharav, Flanigan and Procaccia, “Alternates, Assemble! Selecting Optimal Alternates for Citizens’ Assemblies” (EC 2025).',
    )}
  </p>
</Section>
