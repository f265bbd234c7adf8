<!-- @component The panel against its quotas, kept in sight while ticking. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import Problems from '../../components/Problems.svelte';
  import QuotaBadge from '../../components/QuotaBadge.svelte';
  import { byFeature, metByPanel, sittingGroups } from '../../groups.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { quotaRange } from '../../wording.ts';

  const { view }: { view: AssemblyView } = $props();
  const sitting = $derived(sittingGroups(view));
  const met = $derived(metByPanel(sitting));
  // The list below already shows each missed quota.
  const problems = $derived(view.steps.panel.problems.filter(({ code }) => code !== 'panel-misses-quota'));
</script>

<div class="card stack">
  <div role="status">
    <h2 class="lead">{t('{count, number} on the panel', { count: view.sitting })}</h2>
    {#if view.vacant > 0}<p>
        <a href={stepAddress(view.id, 'panel', 'confirm')}>
          {t('{vacant, plural, one {# seat is} other {# seats are}} vacant', { vacant: view.vacant })}
        </a>
      </p>{/if}
    <p class="quiet">
      {view.groups.length > 0
        ? t('{met, number} of {quotas, plural, one {# quota} other {# quotas}} (in brackets) met', {
            met,
            quotas: view.groups.length,
          })
        : t('No quotas yet')}
    </p>
  </div>
  <Problems {problems} />
  {#each byFeature(sitting) as [feature, groups] (feature)}
    <div>
      <h3>{feature}</h3>
      <ul>
        {#each groups as group (group.value)}
          <li>
            <span class="value">{group.value}</span>
            <span class="seats">{group.panel} <span class="hint">({quotaRange(group)})</span></span>
            <QuotaBadge {group} seats={group.panel} />
          </li>
        {/each}
      </ul>
    </div>
  {/each}
</div>

<style>
  .card {
    padding: var(--space-4);
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-top: var(--space-1);
    font-size: var(--text-s);
  }

  .value {
    flex: 1;
    min-width: 0;
  }

  .seats {
    font-variant-numeric: tabular-nums;
  }
</style>
