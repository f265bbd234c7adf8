<!-- @component One feature's values as they stand after matching, and the means to match them by hand. -->
<script lang="ts">
  import type { MatchedFeature } from '../../../../src-shared/history.ts';
  import Badge from '../../../components/Badge.svelte';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { listed, number, pastAssemblies, quoted } from '../../../wording.ts';
  import MatchDialog from './MatchDialog.svelte';
  import { isNeverSeen } from './matches.ts';
  import type { MatchedValue } from './matches.ts';
  import MergeDialog from './MergeDialog.svelte';
  import type { OpenHistory } from './open-history.svelte.ts';

  const { history, feature }: { history: OpenHistory; feature: MatchedFeature } = $props();
  const { feature: name, values } = $derived(feature);
  let asking: 'feature' | 'merge' | MatchedValue | null = $state.raw(null);

  const otherFeatures = $derived(history.matching.features.map((one) => one.feature).filter((one) => one !== name));
  const whereFound = $derived(
    [
      feature.pastAssemblies > 0 ? `In ${pastAssemblies(feature.pastAssemblies)}` : 'In no past assembly',
      ...(history.assemblyId && !feature.inRoster ? ['Not in your roster'] : []),
      alsoCalled(name, feature.spellings),
    ]
      .filter(Boolean)
      .join('. '),
  );
  const columns: Column<MatchedValue>[] = $derived([
    { heading: 'Value', value: () => '', cell: spelt },
    { heading: 'Past panelists', value: ({ pastPanelists }) => number(pastPanelists), numeric: true, width: 7.5 },
    ...(history.assemblyId ? [{ heading: 'Your roster', value: () => '', cell: inRoster, width: 7 }] : []),
    { heading: 'Actions', value: () => '', cell: match, numeric: true, width: 5.25 },
  ]);

  function alsoCalled(called: string, spellings: string[]): string {
    const others = spellings.filter((spelling) => spelling !== called);
    return others.length > 0 ? `Also ${listed(others.map(quoted))}` : '';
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
    <Badge tone="warning" text="Never seen" />
  {:else}
    <span class="hint">{value.inRoster ? 'Has it' : 'Lacks it'}</span>
  {/if}
{/snippet}

{#snippet match(value: MatchedValue)}
  <button
    class="button bare small"
    aria-label="Match {value.value}"
    disabled={values.length < 2}
    onclick={() => (asking = value)}
  >
    Match
  </button>
{/snippet}

<section class="stack" aria-label={name}>
  <div class="row">
    <div class="title">
      <h2>{name}</h2>
      <p class="hint">{whereFound}</p>
    </div>
    {#if otherFeatures.length > 0}
      <button class="button small" aria-label="Match the feature {name}" onclick={() => (asking = 'feature')}>
        Match the feature
      </button>
    {/if}
    {#if values.length > 1}<button
        class="button small"
        aria-label="Merge values of {name}"
        onclick={() => (asking = 'merge')}
      >
        Merge values
      </button>{/if}
  </div>
  {#if feature.banded}<p class="quiet">Its numbers need no matching: Understudy puts them into bands.</p>{/if}
  {#if values.length > 0}<Table label="Values of {name}" rows={values} {columns} />{/if}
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
