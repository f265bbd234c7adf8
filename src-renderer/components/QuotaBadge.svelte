<!-- @component How a head count stands against its quota. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translator.ts';
  import type { Group } from '../../src-shared/assembly.ts';
  import Badge from './Badge.svelte';

  const { group, seats }: { group: Group; seats: number } = $props();
</script>

{#if seats < group.min}
  <Badge tone="warning" text={t(/* Seats below a quota */ '{seats, number} short', { seats: group.min - seats })} />
{:else if seats > group.max}
  <Badge tone="warning" text={t(/* Seats above a quota */ '{seats, number} over', { seats: seats - group.max })} />
{:else}
  <Badge tone="good" text={t(/* Of a quota */ 'Met')} />
{/if}
