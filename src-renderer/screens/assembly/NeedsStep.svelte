<!-- @component Stands in for a step that cannot be done before an earlier one. -->
<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import type { Step } from '../../../src-shared/views.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import { STEP_WORDS } from './steps.ts';

  const { assemblyId, step, text }: { assemblyId: string; step: Step; text: string } = $props();
  const { title } = $derived(STEP_WORDS[step]);
</script>

<EmptyState icon={ListChecks} title="Finish the {title} step first" {text}>
  <a class="button primary" href={stepAddress(assemblyId, step)}>Go to {title}</a>
</EmptyState>
