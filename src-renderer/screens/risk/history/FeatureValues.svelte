<!-- @component One feature's values as they stand after matching, and the means to match them by hand. -->
<script lang="ts">
  import type { MatchedFeature } from '../../../../src-shared/history.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import Badge from '../../../components/Badge.svelte';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { listed, number, quoted } from '../../../wording.ts';
  import MatchDialog from './MatchDialog.svelte';
  import { isAbout, isNeverSeen } from './matches.ts';
  import type { MatchedValue } from './matches.ts';
  import MergeDialog from './MergeDialog.svelte';
  import type { OpenHistory } from './open-history.svelte.ts';

  const { history, feature }: { history: OpenHistory; feature: MatchedFeature } = $props();
  const { feature: name, values } = $derived(feature);
  let asking: 'feature' | 'merge' | MatchedValue | null = $state.raw(null);

  const otherFeatures = $derived(history.matching.features.map((one) => one.feature).filter((one) => one !== name));
  const waiting = $derived(
    history.matching.suggestions.filter(({ matches }) => matches.some((match) => isAbout(match, name))).length,
  );
  const whereFound = $derived(
    [
      feature.pastAssemblies > 0
        ? t('In {count, plural, one {# past assembly} other {# past assemblies}}', { count: feature.pastAssemblies })
        : t('In no past assembly'),
      ...(history.assemblyId && !feature.inRoster ? [t('Not in your roster')] : []),
      alsoCalled(name, feature.spellings),
    ]
      .filter(Boolean)
      .join('. '),
  );
  const columns: Column<MatchedValue>[] = $derived([
    { heading: t('Value'), value: () => '', cell: spelt },
    { heading: t('Past panelists'), value: ({ pastPanelists }) => number(pastPanelists), numeric: true, width: 7.5 },
    ...(history.assemblyId ? [{ heading: t('Your roster'), value: () => '', cell: inRoster, width: 7 }] : []),
    { heading: t('Actions'), value: () => '', cell: match, numeric: true, width: 5.25 },
  ]);

  function alsoCalled(called: string, spellings: string[]): string {
    const others = spellings.filter((spelling) => spelling !== called);
    return others.length > 0
      ? t(/* Other names for the same thing */ 'Also {names}', { names: listed(others.map(quoted)) })
      : '';
  }

  function matchValues(matched: MatchedValue[], as: string): Promise<void> {
    const renamed = matched.filter(({ value }) => value !== as);
    return history.match({ remember: renamed.map(({ value }) => ({ feature: name, value, as })) });
  }

  function onclose(): void {
    asking = null;
  }
</script>

{#snippet spelt({ value, spellings }: MatchedValue)}
  <p>{value}</p>
  <p class="hint">{alsoCalled(value, spellings)}</p>
{/snippet}

{#snippet inRoster(value: MatchedValue)}
  {#if isNeverSeen(value)}
    <Badge tone="warning" text={t('Never seen')} />
  {:else}
    <span class="hint">
      {value.inRoster ? t(/* The roster has this value */ 'Has it') : t(/* The roster lacks this value */ 'Lacks it')}
    </span>
  {/if}
{/snippet}

{#snippet match(value: MatchedValue)}
  <button
    class="button bare small"
    aria-label={t(/* A button: count this name as another */ 'Match {name}', { name: value.value })}
    disabled={values.length < 2}
    onclick={() => (asking = value)}
  >
    {t(/* A button: count this name as another */ 'Match')}
  </button>
{/snippet}

<section class="stack" aria-label={name}>
  <div class="row">
    <div class="title">
      <h2>{name}</h2>
      <p class="hint">{whereFound}</p>
    </div>
    {#if otherFeatures.length > 0}
      <button
        class="button small"
        aria-label={t('Match the feature {name}', { name })}
        onclick={() => (asking = 'feature')}
      >
        {t('Match the feature')}
      </button>
    {/if}
    {#if values.length > 1}<button
        class="button small"
        aria-label={t('Merge values of {name}', { name })}
        onclick={() => (asking = 'merge')}
      >
        {t('Merge values')}
      </button>{/if}
  </div>
  {#if waiting > 0}
    <p class="quiet">
      {t(
        '{waiting, plural, one {# suggestion above is about this feature, and has no effect until you accept it.} other {# suggestions above are about this feature, and have no effect until you accept them.}}',
        { waiting },
      )}
    </p>
  {:else if feature.banded && feature.mixed}
    <p class="quiet">
      {t(
        'Some plain numbers are not matched to any band below. Understudy puts them into bands of its own, which count apart from these. To be asked again about any that you turned down, forget those answers under “What is remembered”.',
      )}
    </p>
  {:else if feature.banded}
    <p class="quiet">{t('Understudy puts its plain numbers into bands by itself, so they are not listed.')}</p>
  {/if}
  {#if values.length > 0}<Table label={t('Values of {name}', { name })} rows={values} {columns} />{/if}
</section>

{#if asking === 'feature'}
  <MatchDialog
    {name}
    options={otherFeatures}
    onmatch={(as) => history.match({ remember: [{ feature: name, as }] })}
    {onclose}
  />
{:else if asking === 'merge'}
  <MergeDialog {feature} onmerge={matchValues} {onclose} />
{:else if asking}
  {@const matched = asking}
  <MatchDialog
    name={matched.value}
    options={values.map(({ value }) => value).filter((value) => value !== matched.value)}
    onmatch={(as) => matchValues([matched], as)}
    {onclose}
  />
{/if}

<style>
  section {
    gap: var(--space-2);
    padding-bottom: var(--space-5);
    break-inside: avoid;
  }

  .title {
    flex: 1 1 8rem;
    min-width: 0;
  }
</style>
