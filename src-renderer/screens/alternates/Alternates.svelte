<script lang="ts">
  import Armchair from '@lucide/svelte/icons/armchair';
  import { tick, untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { awaitsAdoption } from '../../../src-shared/run.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import { choosesPanel } from '../../../src-shared/settings.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Problems from '../../components/Problems.svelte';
  import { notices } from '../../notices.svelte.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { listed } from '../../wording.ts';
  import AlternatesTabs from './AlternatesTabs.svelte';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import { STEP_WORDS } from '../assembly/steps.ts';
  import { Asking } from './asking.svelte.ts';
  import Outlook from './Outlook.svelte';
  import { stepNeeded } from './plans.ts';
  import { refillSettings, replaceable, whoDeclined } from './refill.ts';
  import Result from './Result.svelte';
  import Running from './Running.svelte';
  import Printer from '@lucide/svelte/icons/printer';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people, choosing } = $derived(assembly);
  const { run } = $derived(view);
  const asking = untrack(() => new Asking(assembly, choosing.asked ?? view.run?.settings));
  const needed = $derived(stepNeeded(view, asking.plan));
  const noPool = $derived(view.pool === 0 && !choosesPanel(asking));
  const status = $derived(choosing.view?.status);

  let declining: PersonView | null = $state.raw(null);
  let result: Result | undefined = $state();

  // A top-up starts on this page too, and the form goes on from it.
  $effect(() => {
    const { asked } = choosing;
    if (asked) untrack(() => asking.follow(asked));
  });

  async function refill(before: Run, first: PersonView): Promise<void> {
    const isExtra = before.extras?.includes(first.id) && !first.moved;
    if (isExtra || view.standby.includes(first.id)) {
      const answer = isExtra ? 'turned-down' : 'declined';
      await call('attendance.answer', { ...assembly.key, personId: first.id, answer });
      await assembly.reload();
    }
    const declined = listed([...new Set([first.name, ...whoDeclined(before, people).map(({ name }) => name)])]);
    const settings = refillSettings(before, first.id, people);
    await choosing.start(settings);
    if (!run || run.createdAt === before.createdAt) return;
    const added = new Set(replaceable(run).filter((id) => !settings.keep?.includes(id)));
    const names = people.flatMap(({ id, name }) => (added.has(id) ? [name] : []));
    notices.confirm(
      t('{count, plural, =0 {Nobody takes} one {{names} takes} other {{names} take}} the place of {declined}.', {
        count: names.length,
        names: listed(names),
        declined,
      }),
    );
    await tick();
    result?.showList();
  }
</script>

<StepPage {assembly} step="alternates">
  {#snippet actions()}
    {#if run && !awaitsAdoption(run, people)}
      <a class="button" href={stepAddress(view.id, 'report', 'lists')}>{t('Lists and files')}</a>
      {#if view.standby.length > 0}
        <a class="button" href={stepAddress(view.id, 'report', 'call-sheet')}><Printer />{t('Call sheet')}</a>
      {/if}
    {/if}
  {/snippet}
  <AlternatesTabs assemblyId={view.id} current="people" />
  {#if needed}
    <NeedsStep
      assemblyId={view.id}
      step={needed}
      text={t('Alternates are chosen from the people, the quotas, the panel and its risk of dropping out.')}
    />
  {:else if noPool && !run}
    <EmptyState
      icon={Armchair}
      title={t('There is nobody in the pool')}
      text={t('Alternates come from the volunteers who are not on the panel. Import a roster that has them too.')}
    >
      <a class="button primary" href={stepAddress(view.id, 'people')}>
        {t('Go to {name}', { name: STEP_WORDS.people.title })}
      </a>
    </EmptyState>
  {:else}
    <Outlook {assembly} {asking} />
  {/if}

  {#if choosing.progress}
    <Running {choosing} />
  {:else}
    {#if status?.state === 'failed'}
      <div role="alert"><Problems problems={status.problems} /></div>
    {:else if status?.state === 'cancelled'}
      <div role="status"><Callout tone="note">{t('Cancelled. Nothing was changed.')}</Callout></div>
    {/if}
    {#if run}
      <Result
        {assembly}
        {run}
        ondecline={(person) => (declining = person)}
        onrefill={(person) => refill(run, person)}
        bind:this={result}
      />
    {:else if !needed && !noPool}
      <EmptyState
        icon={Armchair}
        title={t('No alternates yet')}
        text={t(
          'Alternates are volunteers who stand by, and take a seat only if someone leaves. Understudy tries thousands of ways in which panelists might drop out, and picks those who best restore the quotas.',
        )}
      />
    {/if}
  {/if}
  <p class="unseen" role="status">{run && !choosing.progress ? t('The choice is made.') : ''}</p>
</StepPage>

{#if declining && run}
  {@const [declined, before] = [declining, run]}
  <Dialog
    title={t('Replace {name}?', { name: declined.name })}
    action={t('Replace')}
    onconfirm={async () => void refill(before, declined)}
    onclose={() => (declining = null)}
  >
    <p>
      {(before.extras ?? before.alternates).includes(declined.id)
        ? t('It goes on record that they declined.')
        : t(
            'It goes on record that you ruled them out. To take that back later, untick them under “Keep or rule out” in the options.',
          )}
      {t('The others stay, and Understudy fills the gap with whoever suits the rest best.')}
    </p>
  </Dialog>
{/if}
