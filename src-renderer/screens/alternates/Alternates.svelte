<script lang="ts">
  import Armchair from '@lucide/svelte/icons/armchair';
  import Download from '@lucide/svelte/icons/download';
  import { tick, untrack } from 'svelte';
  import { awaitsAdoption } from '../../../src-shared/run.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import { choosesPanel } from '../../../src-shared/settings.ts';
  import type { Plan } from '../../../src-shared/settings.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Menu from '../../components/Menu.svelte';
  import Problems from '../../components/Problems.svelte';
  import { exportAssembly } from '../../exporting.ts';
  import { notices } from '../../notices.svelte.ts';
  import { router, stepAddress } from '../../router.svelte.ts';
  import { listed } from '../../wording.ts';
  import AlternatesTabs from '../analyses/AlternatesTabs.svelte';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import DrawQuotas from '../draw/DrawQuotas.svelte';
  import { whatWasChosen } from '../report/plan-words.ts';
  import { Asking } from './asking.svelte.ts';
  import KeepExtras from './KeepExtras.svelte';
  import { stepNeeded } from './plans.ts';
  import { refillSettings, replaceable } from './refill.ts';
  import Request from './Request.svelte';
  import Result from './Result.svelte';
  import Running from './Running.svelte';

  const TRIES = 'Understudy tries thousands of ways in which panelists might drop out';
  const NOTHING_YET: Record<Plan, { title: string; text: string }> = {
    alternates: {
      title: 'No alternates yet',
      text: `Say how many people you can put on standby. ${TRIES}, and picks those who best restore the quotas. You can try as many numbers as you like.`,
    },
    extra: {
      title: 'No extra panelists yet',
      text: `Say how many more people you could seat from the start. ${TRIES}, and adds people where they are most likely to be missed. Fewer may be best.`,
    },
    panel: {
      title: 'No panel chosen yet',
      text: `Say how many seats there are. ${TRIES}, and picks the panel that stays closest to the quotas. Nothing changes until you adopt it.`,
    },
    'panel-and-alternates': {
      title: 'No panel chosen yet',
      text: `Say how many seats there are, and how many people can stand by. ${TRIES}, and picks both to suit each other. Nothing changes until you adopt the panel.`,
    },
  };

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people, choosing } = $derived(assembly);
  const { run } = $derived(view);
  const asking = untrack(() => new Asking(assembly, choosing.asked ?? view.run?.settings));
  if (router.route.screen === 'assembly' && router.route.part === 'larger-draw') asking.way = 'larger-draw';
  const { way } = $derived(asking);
  const needed = $derived(stepNeeded(view, way));
  const noPool = $derived(view.pool === 0 && (way === 'alternates' || way === 'extra'));
  const plan = $derived(needed || noPool || way === 'larger-draw' ? null : way);
  const csvFiles = $derived([
    [run?.extras ? 'The extra panelists' : 'The alternates', 'alternates-csv'],
    ['The panel (selected.csv)', 'selected-csv'],
    ['The rest (remaining.csv)', 'remaining-csv'],
  ] as const);
  let declining: PersonView | null = $state.raw(null);
  let result: Result | undefined = $state();

  async function refill(before: Run, declined: PersonView): Promise<void> {
    if (view.standby.includes(declined.id)) {
      await call('attendance.answer', { ...assembly.key, personId: declined.id, answer: 'declined' });
      await assembly.reload();
    }
    const settings = refillSettings(before, declined.id, people);
    asking.follow(settings);
    await choosing.start(settings);
    if (!run || run.createdAt === before.createdAt) return;
    const added = new Set(replaceable(run).filter((id) => !settings.keep?.includes(id)));
    const names = people.flatMap(({ id, name }) => (added.has(id) ? [name] : []));
    const who = names.length === 0 ? 'Nobody' : listed(names);
    notices.confirm(`${who} ${names.length > 1 ? 'take' : 'takes'} the place of ${declined.name}.`);
    await tick();
    result?.showList();
  }
</script>

<StepPage {assembly} step="alternates">
  {#snippet actions()}
    {#if run && way !== 'larger-draw' && !awaitsAdoption(run, people)}
      <Menu
        label="Export CSV"
        items={csvFiles.map(([label, kind]) => ({ label, action: () => exportAssembly(view.id, kind) }))}
      />
      <button class="button" onclick={() => exportAssembly(view.id, 'workbook')}><Download />Export to Excel</button>
    {/if}
  {/snippet}

  {#if !stepNeeded(view, 'panel')}
    <AlternatesTabs assemblyId={view.id} />
    <Request {assembly} {asking} {plan} />
    {#if way !== 'extra' && !choosing.progress}<KeepExtras {assembly} />{/if}
  {/if}
  {#if needed}
    <NeedsStep
      assemblyId={view.id}
      step={needed}
      text={choosesPanel({ plan: way })
        ? 'A panel is chosen from the people and the quotas.'
        : 'Alternates are chosen from the people, the quotas, the panel and its risk of dropping out.'}
    />
  {:else if noPool}
    <EmptyState
      icon={Armchair}
      title="There is nobody in the pool"
      text="Alternates come from the volunteers who are not on the panel. Import a roster that has them too."
    >
      <a class="button primary" href={stepAddress(view.id, 'people')}>Go to People</a>
    </EmptyState>
  {:else if way === 'larger-draw'}
    <DrawQuotas {assembly} />
  {/if}

  {#if choosing.progress}
    <Running {choosing} />
  {:else if way !== 'larger-draw'}
    {#if choosing.view?.status.state === 'failed'}
      <div role="alert"><Problems problems={choosing.view.status.problems} /></div>
    {:else if choosing.view?.status.state === 'cancelled'}
      <div role="status"><Callout tone="note">Cancelled. Nothing was changed.</Callout></div>
    {/if}
    {#if run}
      <Result {assembly} {run} ondecline={(person) => (declining = person)} bind:this={result} />
    {:else if plan}
      <EmptyState icon={Armchair} {...NOTHING_YET[plan]} />
    {/if}
  {/if}
  <p class="unseen" role="status">{run && !choosing.progress ? `${whatWasChosen(run)} chosen.` : ''}</p>
</StepPage>

{#if declining && run}
  {@const [declined, before] = [declining, run]}
  <Dialog
    title="Replace {declined.name}?"
    action="Replace"
    onconfirm={async () => void refill(before, declined)}
    onclose={() => (declining = null)}
  >
    <p>
      {#if before.alternates.includes(declined.id)}
        It goes on record that they declined. The others stay, and Understudy fills the gap with whoever suits the rest
        best.
      {:else}
        They are ruled out, the others stay, and Understudy fills the gap with whoever suits the rest best. To let them
        be chosen again later, untick them under “Keep or rule out”.
      {/if}
    </p>
  </Dialog>
{/if}
