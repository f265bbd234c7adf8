<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import Choice from '../../components/Choice.svelte';
  import CountField from '../../components/CountField.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { followStudy } from '../../study.svelte.ts';
  import { usualBudget } from '../alternates/asking.svelte.ts';
  import { offTerms } from '../alternates/terms.ts';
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
  const isOutdated = $derived(offTerms(latest, assembly));
</script>

<StudyForm
  {assembly}
  action={t('Test the estimates')}
  running={study.progress !== null}
  onstart={(terms) => study.start({ ...terms, budget, repeats: thorough ? REPEATS.thorough : REPEATS.standard })}
>
  <CountField label={t('Number of alternates')} most={LIMITS.alternates} bind:value={budget} />
  {#snippet below()}
    <Choice
      label={t('Be thorough')}
      hint={t('Repeats each error {many} times, as the paper does, instead of {few}.', {
        many: REPEATS.thorough,
        few: REPEATS.standard,
      })}
    >
      <input type="checkbox" bind:checked={thorough} />
    </Choice>
  {/snippet}
</StudyForm>
<StudyStatus {study} {isOutdated} working={t('Choosing again and again on wrong estimates…')} />

{#if latest}
  {@const [lead, rest] = sensitivityConclusion(latest.result)}
  <Answer {lead} {rest} stale={isOutdated} />
{:else if study.view && !study.progress}
  <EmptyState
    icon={Dices}
    title={t('Not tested yet')}
    text={t(
      'Nobody knows each panelist’s risk exactly. Test the estimates to see how much that matters: Understudy chooses on risks that it has made wrong on purpose, and checks what those alternates are still worth.',
    )}
  />
{/if}
{#if found && found.levels.length > 0}<ErrorChart {found} />{/if}
{#if latest}
  <StudyDetails
    study={latest}
    figures={[5]}
    facts={[
      [
        t('Wrong estimates'),
        t(
          'Your risks are taken as true. The methods see each panelist’s moved up or down at random, by up to the error',
        ),
      ],
      [t('Repeats'), t('{count, number} at each error, each with a short search', { count: latest.result.repeats })],
      [t('Benefit'), t('How much lower the linear loss is than with no alternates')],
    ]}
  />
{/if}
