<script lang="ts">
  import HistoryIcon from '@lucide/svelte/icons/rotate-ccw-clock';
  import { onMount } from 'svelte';
  import type { PastAssemblySummary } from '../../../../src-shared/history.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import { call } from '../../../backend.ts';
  import { historyAddress } from '../../../router.svelte.ts';
  import { pastAssemblies } from '../../../wording.ts';

  let held = $state('');

  onMount(async () => {
    held = describe((await call('history.get', {})).assemblies);
  });

  function describe(assemblies: PastAssemblySummary[]): string {
    if (assemblies.length === 0) return 'No past assemblies yet. Add some to learn who tends to drop out.';
    const panelists = assemblies.reduce((sum, { panel }) => sum + panel, 0);
    return `${pastAssemblies(assemblies.length)} with ${counted(panelists, 'panelist')}`;
  }
</script>

<section class="card row" aria-label="History">
  <HistoryIcon />
  <h2>History</h2>
  <p class="quiet">{held}</p>
  <a class="button" href={historyAddress('assemblies')}>Open the history</a>
</section>

<style>
  section {
    margin-top: calc(-1 * var(--space-1));
    padding-block: var(--space-3);
  }

  p {
    flex: 1 1 12rem;
    margin-left: var(--space-2);
  }
</style>
