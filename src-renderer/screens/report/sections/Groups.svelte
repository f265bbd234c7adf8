<script lang="ts">
  import GroupSeats from '../../../charts/GroupSeats.svelte';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { run }: Reported = $props();
</script>

<Section title="What each group can expect"><GroupSeats {run} /></Section>
