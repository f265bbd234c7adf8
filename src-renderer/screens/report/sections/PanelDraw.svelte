<script lang="ts">
  import { call } from '../../../backend.ts';
  import DrawSection from '../DrawSection.svelte';
  import type { Reported } from '../reported.ts';

  const { assembly }: Reported = $props();
</script>

{#await call('draw.record', { ...assembly.key, which: 'adopted' }) then record}
  {#if record}<DrawSection {assembly} {record} />{/if}
{/await}
