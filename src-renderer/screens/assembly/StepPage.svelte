<!-- @component What every step shares: its heading, its problems, and the way back and on. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Users from '@lucide/svelte/icons/users';
  import type { Snippet } from 'svelte';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Page from '../../components/Page.svelte';
  import Problems from '../../components/Problems.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import Finished from './Finished.svelte';
  import ImportButton from './import/ImportButton.svelte';
  import PasteButton from './import/PasteButton.svelte';
  import type { OpenAssembly } from './open-assembly.svelte.ts';
  import { RAIL, STEP_WORDS } from './steps.ts';
  import type { RailStep } from './steps.ts';

  interface Props {
    assembly: OpenAssembly;
    step: RailStep;
    actions?: Snippet;
    /** The step shows its problems itself, where they do not move its controls as they come and go. */
    placesProblems?: boolean;
    children: Snippet;
  }

  const { assembly, step, actions, placesProblems = false, children }: Props = $props();
  const { view } = $derived(assembly);
  const { title, question } = $derived(STEP_WORDS[step]);
  const { state, problems } = $derived(view.steps[step]);
  const previous: RailStep | undefined = $derived(RAIL[RAIL.indexOf(step) - 1]);
  const next: RailStep | undefined = $derived(RAIL[RAIL.indexOf(step) + 1]);
  const empty = $derived(view.panel + view.pool + view.leftOut === 0);
</script>

<Page title={say(title)} question={say(question)} actions={empty ? undefined : actions}>
  <Finished {assembly} />
  {#if !empty}
    {#if !placesProblems}<Problems {problems} />{/if}
    {@render children()}
  {:else if step === 'people'}
    <EmptyState
      icon={Users}
      title={t('Bring in your roster')}
      text={t('Drop a spreadsheet here with one row for each volunteer, whether or not they are on the panel.')}
    >
      <ImportButton label={t('Choose files')} primary />
      <PasteButton />
    </EmptyState>
  {:else}
    <EmptyState
      icon={Users}
      title={t('There is nobody in this assembly yet')}
      text={t('This step needs your roster first.')}
    >
      <a class="button primary" href={stepAddress(view.id, 'people')}>
        {t('Go to {name}', { name: STEP_WORDS.people.title })}
      </a>
    </EmptyState>
  {/if}

  {#snippet footer()}
    <span>
      {#if previous}
        <a class="button bare" href={stepAddress(view.id, previous)}>
          <ArrowLeft />{t('Back: {step}', { step: STEP_WORDS[previous].title })}
        </a>
      {/if}
    </span>
    {#if next}
      <a class={['button', { primary: !empty && state === 'done' }]} href={stepAddress(view.id, next)}>
        {t('Next: {step}', { step: STEP_WORDS[next].title })}<ArrowRight />
      </a>
    {/if}
  {/snippet}
</Page>

<style>
  span {
    display: flex;
    margin-left: calc(-1 * var(--space-3));
  }
</style>
