<script lang="ts">
  import { onMount } from 'svelte';
  import type { Component } from 'svelte';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { problemsOf } from '../../../../src-shared/problems/problem.ts';
  import type { Problem } from '../../../../src-shared/problems/problem.ts';
  import Page from '../../../components/Page.svelte';
  import Problems from '../../../components/Problems.svelte';
  import Shell from '../../../components/Shell.svelte';
  import { HOME } from '../../../router.svelte.ts';
  import type { HistoryPart } from '../../../router.svelte.ts';
  import Findings from './Findings.svelte';
  import Matching from './Matching.svelte';
  import { OpenHistory } from './open-history.svelte.ts';
  import PartList from './PartList.svelte';
  import PastAssemblies from './PastAssemblies.svelte';
  import PastImport from './PastImport.svelte';

  const SCREENS: Record<HistoryPart, Component<{ history: OpenHistory }>> = {
    assemblies: PastAssemblies,
    matching: Matching,
    findings: Findings,
    import: PastImport,
  };

  const { part, assemblyId }: { part: HistoryPart; assemblyId?: string } = $props();
  const Screen = $derived(SCREENS[part]);
  let history: OpenHistory | null = $state.raw(null);
  let problems: Problem[] = $state.raw([]);

  onMount(async () => {
    try {
      history = await OpenHistory.open(assemblyId);
    } catch (thrown) {
      problems = problemsOf(thrown);
    }
  });
</script>

<Shell>
  {#snippet rail()}
    {#if history}<PartList {history} current={part} />{/if}
  {/snippet}
  {#if history}
    <Screen {history} />
  {:else if problems.length > 0}
    <Page title={t('The history could not be opened')} question={t('Try again from All assemblies.')}>
      <Problems {problems} />
      <p><a class="button" href={HOME}>{t('All assemblies')}</a></p>
    </Page>
  {/if}
</Shell>
