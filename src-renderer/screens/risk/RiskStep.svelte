<script lang="ts">
  import { onMount } from 'svelte';
  import type { RiskSource } from '../../../src-shared/assembly.ts';
  import type { HistoryUse } from '../../../src-shared/history.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import Problems from '../../components/Problems.svelte';
  import { historyAddress } from '../../router.svelte.ts';
  import AlternatesTabs from '../alternates/AlternatesTabs.svelte';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import Expected from './Expected.svelte';
  import NeverSeen from './history/NeverSeen.svelte';
  import WaitingMatches from './history/WaitingMatches.svelte';
  import Predictors from './Predictors.svelte';
  import RateSpread from './RateSpread.svelte';
  import Risks from './Risks.svelte';
  import Sources from './Sources.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const step = $derived(view.steps.dropout);
  // Groups never seen are shown apart, with the way to match them.
  const problems = $derived(step.problems.filter(({ code }) => code !== 'unseen-group'));
  let use: HistoryUse | null = $state.raw(null);
  let turn: Promise<unknown> = Promise.resolve();

  const learning = $derived.by(() =>
    view.dropout.kind === 'history' && use && use.pastAssemblies > 0 ? { source: view.dropout, use } : null,
  );

  onMount(async () => {
    use = await call('dropout.historyUse', assembly.key);
  });

  /** An estimate can take longer than the next click, so changes wait for each other. */
  async function change(part: () => RiskSource): Promise<void> {
    const stored = turn.then(async () => {
      const changed = call('dropout.set', { ...assembly.key, source: part() });
      // The predictors' boxes appear with the new view, and start from `use`.
      use = await changed.then(() => call('dropout.historyUse', assembly.key));
      await assembly.changePeople(changed);
    });
    turn = stored.catch(() => undefined);
    await stored;
  }

  function onsource(source: RiskSource): Promise<void> {
    return change(() => ({ ...source, spread: view.dropout.spread }));
  }
</script>

<StepPage {assembly} step="alternates" placesProblems>
  <AlternatesTabs assemblyId={view.id} current="risk" />
  <Sources {view} {use} {onsource} />
  <div>
    {#if view.panel === 0}
      <NeedsStep
        assemblyId={view.id}
        step="panel"
        text={t('Once there is a panel, you will see how many may leave it.')}
      />
    {:else if step.state !== 'blocked'}
      <Expected {view} />
    {/if}
    {#if learning}<Predictors {...learning} assemblyId={view.id} {onsource} />{/if}
  </div>
  {#if use}<RateSpread {view} {use} onspread={(spread) => change(() => ({ ...view.dropout, spread }))} />{/if}
  <Problems {problems} />
  {#if learning}
    <WaitingMatches count={learning.use.suggestions} assemblyId={view.id} />
    <NeverSeen groups={learning.use.unseen}>
      <a href={historyAddress('matching', view.id)}>{t('Match or merge groups')}</a>
    </NeverSeen>
  {/if}
  {#if view.panel > 0}<Risks {assembly} />{/if}
</StepPage>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr));
    gap: var(--space-4);

    &:not(:has(:global(*))) {
      display: none;
    }
  }
</style>
