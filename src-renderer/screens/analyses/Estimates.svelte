<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import { untrack } from 'svelte';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import Choice from '../../components/Choice.svelte';
  import CountField from '../../components/CountField.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { followStudy } from '../../study.svelte.ts';
  import { usualBudget } from '../alternates/asking.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Answer from './Answer.svelte';
  import { sensitivityConclusion } from './conclusions.ts';
  import ErrorChart from './ErrorChart.svelte';
  import StudyDetails from './StudyDetails.svelte';
  import StudyForm from './StudyForm.svelte';
  import StudyStatus from './StudyStatus.svelte';

  const REPEATS = { standard: 8, thorough: 25 };

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = untrack(() => assembly);
  const study = followStudy('sensitivity', view.id);
  const storedBudget = $derived(
    view.run?.alternates.length || study.view?.latest?.settings.budget || usualBudget(view),
  );
  let budget = $derived(storedBudget);
  let thorough = $state(false);

  const latest = $derived(study.progress ? null : study.view?.latest);
  const found = $derived(study.progress ? study.progress.soFar : latest?.result);
</script>

<StudyForm
  {assembly}
  action="Test the estimates"
  running={study.progress !== null}
  onstart={(basis) => study.start({ ...basis, budget, repeats: thorough ? REPEATS.thorough : REPEATS.standard })}
>
  <CountField label="Number of alternates" most={LIMITS.alternates} bind:value={budget} />
  {#snippet options()}
    <Choice
      label="Be thorough"
      hint="Repeats each error {REPEATS.thorough} times, as the paper does, instead of {REPEATS.standard}."
    >
      <input type="checkbox" bind:checked={thorough} />
    </Choice>
  {/snippet}
</StudyForm>
<StudyStatus {study} view={assembly.view} working="Choosing again and again on wrong estimates…" />

{#if latest}
  {@const [lead, rest] = sensitivityConclusion(latest.result)}
  <Answer {lead} {rest} stale={latest.stale} />
{:else if study.view && !study.progress}
  <EmptyState
    icon={Dices}
    title="Not tested yet"
    text="Nobody knows each panelist’s risk exactly. Test the estimates to see how much that matters: Understudy chooses on risks that it has made wrong on purpose, and checks what those alternates are still worth."
  />
{/if}

{#if found && found.levels.length > 0}<ErrorChart {found} />{/if}
{#if latest}
  <StudyDetails
    study={latest}
    facts={[
      [
        'Errors',
        'Your risks are taken as true. The methods see each panelist’s moved up or down at random, by up to the error',
      ],
      ['Repeats', `${latest.result.repeats} at each error, each with a short search`],
      ['Benefit', 'How much lower the linear loss is than with no alternates'],
      ['Source', 'Figure 5 of Assos and others (2025), on your own data'],
    ]}
  />
{/if}
