<!-- @component Stands in for a step that cannot be done before an earlier one. -->
<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { Step } from '../../../src-shared/views.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import { STEP_WORDS } from './steps.ts';
  const { assemblyId, step, text }: { assemblyId: string; step: Step; text: string } = $props();
  const name = $derived(step === 'dropout' ? t('Dropout risk') : say(STEP_WORDS[step].title));
  const title = $derived(
    step === 'dropout' ? t('Put the dropout risks right first') : t('Finish the {name} step first', { name }),
  );
</script>

<EmptyState icon={ListChecks} {title} {text}>
  <a class="button primary" href={stepAddress(assemblyId, step)}>{t('Go to {name}', { name })}</a>
</EmptyState>
