<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import CountField from '../../components/CountField.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Problems from '../../components/Problems.svelte';
  import { followStudy } from '../../study.svelte.ts';
  import { usualBudget } from '../alternates/asking.svelte.ts';
  import { offTerms } from '../alternates/terms.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { spreadAsked } from '../risk/spread.ts';
  import Answer from './Answer.svelte';
  import { comparisonConclusion, comparisonFigures, entryAt } from './conclusions.ts';
  import type { FigureName } from './figures.ts';
  import MethodNotes from './MethodNotes.svelte';
  import MethodsAtBudget from './MethodsAtBudget.svelte';
  import MethodsByBudget from './MethodsByBudget.svelte';
  import PastReplay from './PastReplay.svelte';
  import StudyDetails from './StudyDetails.svelte';
  import StudyForm from './StudyForm.svelte';
  import StudyStatus from './StudyStatus.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = untrack(() => assembly);
  const study = followStudy('comparison', view.id);
  const listed = people.filter((person) => person.listed && person.standing === 'pool').map(({ id }) => id);
  const storedIds = $derived((listed.length > 0 ? listed : (study.view?.latest?.settings.own ?? [])).join('\n'));
  const storedBudget = $derived(
    view.run?.alternates.length || study.view?.latest?.settings.budget || listed.length || usualBudget(view),
  );
  let ownIds = $derived(storedIds);
  let budget = $derived(storedBudget);
  let shown: FigureName = $state('met');

  const latest = $derived(study.progress ? null : study.view?.latest);
  const comparison = $derived(study.progress ? study.progress.soFar : latest?.result);
  // The budget in question is scored first.
  const focus = $derived(latest?.settings.budget ?? comparison?.entries[0]?.budget);
  const ours = $derived(latest && entryAt(latest.result, 'auto', latest.settings.budget));

  const isOutdated = $derived(offTerms(latest, assembly));

  /** One on each line, or several to a line where the line itself is nobody's id. */
  function ownList(): string[] {
    const known = new Set(people.map(({ id }) => id));
    const ids = ownIds
      .split(/\r?\n/)
      .flatMap((line) => (known.has(line) || known.has(line.trim()) ? line : line.split(/[,;\t]/)));
    return ids.filter((id) => id.trim() !== '');
  }
</script>

<StudyForm
  {assembly}
  action={t('Compare the methods')}
  running={study.progress !== null}
  onstart={(terms) => study.start({ ...terms, budget, own: ownList() })}
>
  <CountField label={t('Number of alternates')} most={LIMITS.alternates} bind:value={budget} />
  {#snippet below()}
    <Disclosure title={t('Your own list')} note={t('To compare it too')}>
      <label class="field">
        <span class="hint">
          {t('Ids of pool members, one on each line. Those marked as alternates in the roster are filled in.')}
        </span>
        <textarea bind:value={ownIds}></textarea>
      </label>
    </Disclosure>
  {/snippet}
</StudyForm>
<StudyStatus {study} {isOutdated} working={t('Choosing by each method in turn…')} />

{#if latest && ours}
  <Problems problems={latest.result.problems.filter(({ code }) => code !== 'chose-by-linear-loss')} />
  <Answer
    lead={comparisonConclusion(latest.result, ours)}
    rest={comparisonFigures(latest.result, ours)}
    stale={isOutdated}
  />
{:else if study.view && !study.progress}
  <EmptyState
    icon={Scale}
    title={t('No comparison yet')}
    text={t(
      'Compare the methods to see how Understudy’s choice does against the usual ways of choosing, when the same panelists drop out.',
    )}
  />
{/if}
{#if comparison && focus !== undefined}
  <MethodsAtBudget {comparison} budget={focus} bind:shown />
  <MethodsByBudget title={t('Each method with fewer or more')} {comparison} bind:shown />
  <MethodNotes />
{/if}
{#if latest}
  <StudyDetails
    study={latest}
    figures={[4, 8, 9]}
    facts={[
      [
        t('Measures'),
        t('Each is taken after the replacement that is best by that measure. Methods are matched by the linear loss'),
      ],
    ]}
  />
{/if}
<PastReplay rateSpread={spreadAsked(assembly.view)} assemblyId={view.id} />

<style>
  label textarea {
    height: 5.5rem;
    padding-block: var(--space-1);
  }
</style>
