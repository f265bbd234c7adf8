<!-- @component The run's certificate, in one sentence. It is worked out once, while the rest is already shown. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Run } from '../../../src-shared/run.ts';
  import { keepCurrent } from '../../study.svelte.ts';
  import { number, wholePercent } from '../../wording.ts';

  const { assemblyId, run, onPaper = false }: { assemblyId: string; run: Run; onPaper?: boolean } = $props();
  const study = untrack(() =>
    keepCurrent('certificate', assemblyId, () => (run.certificate ? null : { settings: { run: run.createdAt } })),
  );
  const certificate = $derived(run.certificate ?? study.result?.certificate);
  const reason = $derived([...(study.result?.problems ?? []), ...study.problems].at(0)?.message);
  const count = $derived(number(run.alternates.length));
  const isLimited = $derived(Boolean(run.settings.keep?.length || run.settings.exclude?.length));
</script>

{#if certificate}
  {@const share = wholePercent(Math.floor(100 * certificate.share + 1e-9) / 100)}
  <p title="With 95% confidence, no other set has a loss below {certificate.bound.toFixed(3)}.">
    {#if run.alternates.length === 1}
      This alternate achieves at least {share} of what the best possible one could.
    {:else if isLimited}
      Given who was kept or ruled out, these {count} achieve at least {share} of what the best possible {count} could.
    {:else}
      These {count} achieve at least {share} of what the best possible {count} could.
    {/if}
  </p>
{:else if !reason}
  <p class="hint screen-only">Working out how near the best this choice is…</p>
{:else if !onPaper}
  <p class="hint">{reason}</p>
{/if}
