<!-- @component What an auditor needs to judge a run and to repeat it. -->
<script lang="ts">
  import { msg, sentences } from '../../../src-shared/language/message.ts';
  import type { Message } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { Proof, Run } from '../../../src-shared/run.ts';
  import type { Method, Objective } from '../../../src-shared/settings.ts';
  import GroupOutlooks from '../../charts/GroupOutlooks.svelte';
  import Facts from '../../components/Facts.svelte';
  import { decimals, moment, percent } from '../../wording.ts';
  import Answer from '../analyses/Answer.svelte';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { spreadSentence } from '../risk/spread.ts';
  import { headline, shortSentence, withoutSentence } from './headline.ts';
  import LotteryTrades from './LotteryTrades.svelte';
  import Measures from './Measures.svelte';
  import { othersSentence } from './run-words.ts';
  import { currentRun } from './terms.ts';
  const METHODS: Record<Method, Message> = {
    auto: msg('Search by swapping people'),
    exact: msg('The paper’s integer program'),
    greedy: msg('Greedy matching'),
    quota: msg('A small copy of the panel (Quota-Based)'),
  };
  const MEASURES: Record<Objective, Message> = {
    linear: msg('Linear loss: the seats outside each quota, divided by its maximum, summed over all groups'),
    binary: msg('Binary loss: the chance that any quota is missed'),
  };

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { run } = $derived(assembly.view);

  function factsOf(run: Run): string[][] {
    const { settings, score } = run;
    const { seed } = settings;
    const method = say(METHODS[settings.method]);
    return [
      [t('Measure'), say(MEASURES[settings.loss])],
      run.chosenBy !== settings.loss && [t('Chosen by'), say(MEASURES[run.chosenBy])],
      [t('Method'), settings.effort === 'thorough' ? t('{method}, thorough effort', { method }) : method],
      !!settings.tailWeight && [t('Weight of the worst tenth'), percent(settings.tailWeight)],
      [t('Assumptions'), `${spreadSentence(settings.rateSpread)} ${othersSentence(run)}`],
      run.proof !== null && [t('Proof'), proof(run.proof, run.scenarios)],
      [
        t('Scenarios'),
        t('Chosen on {chosen, number}, and scored on {scored, number} fresh ones', {
          chosen: run.scenarios,
          scored: score.scenarios,
        }),
      ],
      [
        t('Seed'),
        run.interrupted ? t('{seed} (cut short, so the same seed may give other people)', { seed }) : String(seed),
      ],
      [t('Fingerprint of the data'), run.fingerprint],
      [t('Made'), t('{when}, with Understudy {version}', { when: moment(run.createdAt), version: run.version })],
    ].filter((fact) => fact !== false);
  }

  function proof({ proven, sampleLoss, bound }: Proof, scenarios: number): string {
    const loss = decimals(sampleLoss, 3);
    return say(
      sentences(
        proven
          ? msg('No set has a loss below this one’s {loss}.', { loss })
          : msg('Not proven best: this set’s loss is {loss}, and none is below {bound}.', {
              loss,
              bound: decimals(bound, 3),
            }),
        msg('This holds for the sample of {scenarios, number} scenarios only.', { scenarios }),
      ),
    );
  }
</script>

{#if run}
  <Answer
    lead={headline(run)}
    rest="{withoutSentence(run)} {shortSentence(run, { besideChart: true })}"
    stale={!currentRun(assembly.view)}
  />
  <GroupOutlooks {run} />
  {#if run.lottery}
    <section class="card stack">
      <h2>{t('The lottery')}</h2>
      <LotteryTrades {run} lottery={run.lottery} />
    </section>
  {/if}
  <section class="card stack">
    <h2>{t('Other measures')}</h2>
    <Measures {run} />
  </section>
  <section class="card stack">
    <h2>{t('How the choice was made')}</h2>
    <Facts facts={factsOf(run)} />
  </section>
{:else}
  <NeedsStep
    assemblyId={assembly.view.id}
    step="alternates"
    text={t('Once alternates are chosen, you will see what they do for each group.')}
  />
{/if}
