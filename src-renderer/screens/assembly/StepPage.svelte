<!-- @component What every step shares: its heading, its problems, and the way back and on. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Users from '@lucide/svelte/icons/users';
  import type { Snippet } from 'svelte';
  import { STEPS } from '../../../src-shared/views.ts';
  import type { Step } from '../../../src-shared/views.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Page from '../../components/Page.svelte';
  import Problems from '../../components/Problems.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import Finished from './Finished.svelte';
  import ImportButton from './import/ImportButton.svelte';
  import PasteButton from './import/PasteButton.svelte';
  import type { OpenAssembly } from './open-assembly.svelte.ts';
  import { STEP_WORDS } from './steps.ts';

  interface Props {
    assembly: OpenAssembly;
    step: Step;
    actions?: Snippet;
    /** The step shows its problems itself, where they do not move its controls as they come and go. */
    placesProblems?: boolean;
    children: Snippet;
  }

  const { assembly, step, actions, placesProblems = false, children }: Props = $props();
  const { view } = $derived(assembly);
  const { title, question } = $derived(STEP_WORDS[step]);
  const { state, problems } = $derived(view.steps[step]);
  const previous: Step | undefined = $derived(STEPS[STEPS.indexOf(step) - 1]);
  const next: Step | undefined = $derived(STEPS[STEPS.indexOf(step) + 1]);
  const empty = $derived(view.panel + view.pool + view.leftOut === 0);
</script>

<Page {title} {question} actions={empty ? undefined : actions}>
  <Finished {assembly} />
  {#if !empty}
    {#if !placesProblems}<Problems {problems} />{/if}
    {@render children()}
  {:else if step === 'people'}
    <EmptyState
      icon={Users}
      title="Bring in your roster"
      text="Drop a spreadsheet here with one row for each volunteer, whether or not they are on the panel."
    >
      <ImportButton label="Choose files" primary />
      <PasteButton />
    </EmptyState>
  {:else}
    <EmptyState icon={Users} title="There is nobody in this assembly yet" text="This step needs your roster first.">
      <a class="button primary" href={stepAddress(view.id, 'people')}>Go to People</a>
    </EmptyState>
  {/if}

  {#snippet footer()}
    <span>
      {#if previous}
        <a class="button bare" href={stepAddress(view.id, previous)}><ArrowLeft />Back: {STEP_WORDS[previous].title}</a>
      {/if}
    </span>
    {#if next}
      <a class={['button', { primary: !empty && state === 'done' }]} href={stepAddress(view.id, next)}>
        Next: {STEP_WORDS[next].title}<ArrowRight />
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
