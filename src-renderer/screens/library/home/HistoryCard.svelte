<script lang="ts">
  import HistoryIcon from '@lucide/svelte/icons/rotate-ccw-clock';
  import { onMount } from 'svelte';
  import type { PastAssemblySummary } from '../../../../src-shared/history.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { call } from '../../../backend.ts';
  import { historyAddress } from '../../../router.svelte.ts';

  let held = $state('');

  onMount(async () => {
    held = describe((await call('history.get', {})).assemblies);
  });

  function describe(assemblies: PastAssemblySummary[]): string {
    if (assemblies.length === 0) return t('No past assemblies yet. Add some to learn who tends to drop out.');
    const panelists = assemblies.reduce((sum, { panel }) => sum + panel, 0);
    return t(
      '{assemblies, plural, one {# past assembly} other {# past assemblies}} with {panelists, plural, one {# panelist} other {# panelists}}',
      { assemblies: assemblies.length, panelists },
    );
  }
</script>

<section class="card row" aria-label={t('History')}>
  <HistoryIcon />
  <h2>{t('History')}</h2>
  <p class="quiet">{held}</p>
  <a class="button" href={historyAddress('assemblies')}>{t('Open the history')}</a>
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
