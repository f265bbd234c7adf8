<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { msg } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { awaitsAdoption } from '../../../src-shared/run.ts';
  import RailNav from '../../components/RailNav.svelte';
  import type { RailLink } from '../../components/RailNav.svelte';
  import { HOME, stepAddress } from '../../router.svelte.ts';
  import type { OpenAssembly } from './open-assembly.svelte.ts';
  import { quotasMissed, RAIL, STEP_WORDS } from './steps.ts';
  import type { StepView } from '../../../src-shared/views.ts';
  import type { RailStep } from './steps.ts';

  const ICONS = { done: Check, blocked: TriangleAlert, stale: RefreshCw, todo: null };
  const STATES = { blocked: msg('Needs attention'), stale: msg('Out of date'), todo: msg('To do') };

  const { assembly, current }: { assembly: OpenAssembly | null; current: RailStep } = $props();

  function standingOf(step: RailStep, { view, people, choosing }: OpenAssembly): [StepView['state'], string?] {
    if (step === 'report')
      return view.schedule.finishedAt
        ? ['done']
        : ['todo', view.panel > 0 ? STEP_WORDS.report.summary(view) : undefined];
    const { state } = view.steps[step];
    if (step === 'quotas' && state === 'done' && quotasMissed(view) > 0)
      return ['blocked', STEP_WORDS.quotas.summary(view)];
    if (step !== 'alternates') return [state];
    if (choosing.progress) return ['todo', t('Choosing…')];
    if (view.steps.dropout.state === 'blocked') return ['blocked'];
    return state === 'done' && view.run && awaitsAdoption(view.run, people)
      ? ['todo', t('Panel not yet adopted')]
      : [state];
  }

  function linkTo(step: RailStep, open: OpenAssembly): RailLink {
    const [state, hint] = standingOf(step, open);
    const { title, summary } = STEP_WORDS[step];
    return {
      href: stepAddress(open.view.id, step),
      title: say(title),
      hint: hint ?? (state === 'done' ? summary(open.view) : say(STATES[state])),
      icon: ICONS[state],
      state,
      current: step === current ? 'step' : undefined,
    };
  }
</script>

<RailNav
  label={t('Steps')}
  back={{ href: HOME, title: t('All assemblies') }}
  name={assembly?.view.name}
  links={assembly ? RAIL.map((step) => linkTo(step, assembly)) : []}
/>
