<!-- @component A choice with every option: another plan, a lottery, another aim, people kept or ruled out. -->
<script lang="ts">
  import Request from './Request.svelte';
  import { untrack } from 'svelte';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { choosesPanel, PLANS } from '../../../src-shared/settings.ts';
  import Disclosure from '../../components/Disclosure.svelte';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { Asking } from './asking.svelte.ts';
  import KeepExtras from './KeepExtras.svelte';
  import NoLottery from './NoLottery.svelte';
  import Options from './Options.svelte';
  import { candidates, PLAN_WORDS, stepNeeded } from './plans.ts';
  import Rulings from './Rulings.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people, choosing } = $derived(assembly);
  const asking = untrack(() => new Asking(assembly, choosing.asked ?? view.run?.settings));
  const { plan } = $derived(asking);
  const needed = $derived(stepNeeded(view, plan));
</script>

{#if plan !== 'extra'}<KeepExtras {assembly} />{/if}
{#if !needed}
  <Disclosure title={t('Keep or rule out')} note={t('People who must, or must not, be chosen')}>
    <Rulings {view} {asking} people={candidates(people, plan)} />
  </Disclosure>
{/if}
<div class="card stack">
  <label class="row">
    <strong>{t('How do you want to prepare for dropouts?')}</strong>
    <select bind:value={asking.plan}>
      {#each PLANS as one (one)}<option value={one}>{say(PLAN_WORDS[one].name)}</option>{/each}
    </select>
  </label>
  {#if choosesPanel({ plan })}<NoLottery />{/if}
  {#if !needed}<Request {assembly} {asking}><Options {asking} /></Request>{/if}
</div>
{#if needed}<NeedsStep assemblyId={view.id} step={needed} text={t('This plan depends on it.')} />{/if}
