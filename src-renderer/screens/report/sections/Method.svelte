<script lang="ts">
  import { handSentence, methodParagraph, riskSentence } from '../method-words.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { assembly, run, report }: Reported = $props();
  const { dropout, roles } = $derived(assembly.view);
</script>

<Section title="How the choice was made">
  <p>{methodParagraph(run)}</p>
  <p>
    {#if report.input}
      {riskSentence(dropout, report.input.ownFigures)}
      {#if roles.household.length > 0}Nobody was chosen who lives with a panelist, or with someone else who was chosen.{/if}
    {/if}
    {handSentence(run)}
    The figures are estimates, and are only as good as the risks behind them.
  </p>
  <p class="hint">
    The method follows Assos, Baharav, Flanigan and Procaccia, “Alternates, Assemble! Selecting Optimal Alternates for
    Citizens’ Assemblies” (EC 2025).
  </p>
</Section>
