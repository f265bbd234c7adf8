<!-- @component How many to choose, and the button that does it. Any options go below. -->
<script lang="ts">
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import { choosesPanel } from '../../../src-shared/settings.ts';
  import Badge from '../../components/Badge.svelte';
  import CountField from '../../components/CountField.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import type { Asking } from './asking.svelte.ts';
  import type { Snippet } from 'svelte';
  import { chooseAndShow, PLAN_WORDS } from './plans.ts';
  import { currentRun } from './terms.ts';

  const { assembly, asking, children }: { assembly: OpenAssembly; asking: Asking; children?: Snippet } = $props();
  const { view, choosing } = $derived(assembly);
  const { plan } = $derived(asking);

  const inForce = $derived.by(() => {
    const [kept, excluded] = [asking.ruled('keep').length, asking.ruled('exclude').length];
    // Replacing an alternate keeps all the others, which the organiser never asked for by name.
    const followsReplacement =
      kept === view.run?.settings.keep?.length && kept === asking.budget - 1 && plan === 'alternates';
    const isOfPanel = choosesPanel({ plan });
    return [
      kept > 0 &&
        (followsReplacement
          ? t('If you choose again, all but the newest alternate stay (see Options)')
          : t('Choosing again keeps the {kept, plural, one {person} other {# people}} listed under Options', { kept })),
      excluded > 0 && t('Rules out {excluded, number}', { excluded }),
      asking.drawsByLot && t('By lot'),
      asking.guarded && t('Guard against bad luck'),
      asking.othersDropOut && !isOfPanel && t('They may drop out too'),
      plan === 'extra' && asking.capsExtras && t('Limits on the extras'),
      isOfPanel && asking.drawsOtherwise && t('Drawing quotas'),
      asking.thorough && t('A thorough search'),
      asking.loss === 'binary' && t('All quotas at once'),
      asking.provesBest && t('The paper’s method'),
    ].filter((name) => name !== false);
  });

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!choosing.progress) await chooseAndShow(assembly, asking.settings());
  }
</script>

<form class="stack" onsubmit={start}>
  <div class="row">
    {#if choosesPanel({ plan })}
      <CountField label={t('How many seats?')} most={LIMITS.panelists} bind:value={asking.size} />
    {/if}
    {#if plan !== 'panel'}
      <label class="row">
        <strong>{plan === 'extra' ? t('How many extras, at most?') : t('How many alternates?')}</strong>
        <input type="number" min="0" max={LIMITS.alternates} required bind:value={asking.budget} />
      </label>
    {/if}
    <!-- Not disabled while it runs, since that would drop the keyboard's focus. -->
    <button class={['button', { primary: children || !currentRun(view) }]} aria-disabled={choosing.progress !== null}>
      {view.run && !children ? t('Choose again') : say(PLAN_WORDS[plan].action)}
    </button>
    {#if !children}
      <a class="button bare" href={stepAddress(view.id, 'alternates', 'options')}>{t('Options')}</a>
      {#each inForce as text (text)}<Badge {text} />{/each}
    {:else if view.run}
      <span class="hint">{t('Replaces your last choice.')}</span>
    {/if}
  </div>
  {@render children?.()}
</form>
