<!-- @component How a head count stands against its quota. -->
<script lang="ts">
  import type { Group } from '../../src-shared/assembly.ts';
  import Badge from './Badge.svelte';

  const { group, seats }: { group: Group; seats: number } = $props();
</script>

{#if seats < group.min}
  <Badge tone="warning" text="{group.min - seats} short" />
{:else if seats > group.max}
  <Badge tone="warning" text="{seats - group.max} over" />
{:else}
  <Badge tone="good" text="Met" />
{/if}
