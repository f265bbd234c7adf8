<script lang="ts">
  import Tabs from '../../components/Tabs.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import { PARTS } from './parts.ts';
  import type { Part } from './parts.ts';

  const { assemblyId, current }: { assemblyId: string; current?: Part } = $props();
  const tabs = $derived(
    PARTS.map(({ part, title }) => ({
      title,
      href: stepAddress(assemblyId, 'alternates', part),
      current: part === current,
    })),
  );
</script>

<Tabs label="Questions about alternates" {tabs} />
