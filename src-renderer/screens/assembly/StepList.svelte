<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { awaitsAdoption } from '../../../src-shared/run.ts';
  import { STEPS } from '../../../src-shared/views.ts';
  import type { Step } from '../../../src-shared/views.ts';
  import RailNav from '../../components/RailNav.svelte';
  import type { RailLink } from '../../components/RailNav.svelte';
  import { HOME, stepAddress } from '../../router.svelte.ts';
  import type { OpenAssembly } from './open-assembly.svelte.ts';
  import { STEP_WORDS } from './steps.ts';

  const ICONS = { done: Check, blocked: TriangleAlert, stale: RefreshCw, todo: null };
  const STATES = { blocked: 'Needs attention', stale: 'Out of date', todo: 'To do' };

  const { assembly, current }: { assembly: OpenAssembly | null; current: Step } = $props();

  function linkTo(step: Step, { view, people, choosing }: OpenAssembly): RailLink {
    const running = step === 'alternates' && choosing.progress !== null;
    const chosen = (step === 'alternates' || step === 'report') && view.steps[step].state === 'done';
    const proposed = chosen && view.run !== null && awaitsAdoption(view.run, people);
    const state = running || proposed ? 'todo' : view.steps[step].state;
    const { title, summary } = STEP_WORDS[step];
    const standing = state === 'done' ? summary(view) : STATES[state];
    return {
      href: stepAddress(view.id, step),
      title,
      hint: running ? 'Choosing…' : proposed ? 'Panel not yet adopted' : standing,
      icon: ICONS[state],
      state,
      current: step === current ? 'step' : undefined,
    };
  }
</script>

<RailNav
  label="Steps"
  back={{ href: HOME, title: 'All assemblies' }}
  name={assembly?.view.name}
  links={assembly ? STEPS.map((step) => linkTo(step, assembly)) : []}
/>
