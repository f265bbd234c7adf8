<script lang="ts">
  import type { Study } from '../../../src-shared/routes/core.ts';
  import { counted } from '../../../src-shared/wording.ts';

  const { study }: { study: Study<unknown, { seed: number; scenarios: number }> } = $props();
  const { seed, scenarios } = $derived(study.result);
</script>

<p class="hint">
  By the default method on {counted(scenarios, 'simulated assembly', 'simulated assemblies')}, apart from the choice
  itself. Seed {seed}, version {study.version}.
</p>
