<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import { msg } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import Tabs from '../../components/Tabs.svelte';
  import { openPart, stepAddress } from '../../router.svelte.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import Finish from './Finish.svelte';
  import { describeStep } from './log-words.ts';
  import MeetingPage from './MeetingPage.svelte';
  import Plan from './Plan.svelte';
  import { Recording } from './recording.svelte.ts';
  import Timeline from './Timeline.svelte';
  import WhichMeeting from './WhichMeeting.svelte';

  const PAGES = [
    { title: msg('Who is here?'), part: undefined },
    { title: msg('Meetings and timeline'), part: 'timeline' },
    { title: msg(/* The tab for ending an assembly */ 'Finish'), part: 'finish' },
  ];

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const { schedule } = $derived(view);
  const recording = untrack(() => new Recording(assembly));
  const { attendance } = $derived(recording);
  const lastStep = $derived(attendance?.log.findLast(({ undoable }) => undoable));
  const page = $derived(PAGES.find(({ part }) => part === openPart()) ?? PAGES[0]);
  const tabs = $derived(
    PAGES.map((one) => ({
      title: say(one.title),
      href: stepAddress(view.id, 'attendance', one.part),
      current: one === page,
    })),
  );
</script>

{#snippet whichMeeting()}<WhichMeeting {schedule} {recording} />{/snippet}

<StepPage {assembly} step="attendance">
  {#snippet actions()}
    {#if view.panel > 0 && !page.part}
      {#if !schedule.finishedAt}
        <button
          class="button"
          disabled={!lastStep}
          title={lastStep && describeStep(lastStep)}
          onclick={() => lastStep && recording.undo(lastStep)}
        >
          <Undo />{t('Undo')}
        </button>
        <a class="button" href={stepAddress(view.id, 'report', 'sign-in')}><Printer />{t('Sign-in sheet')}</a>
      {/if}
      {#if view.alternates && !schedule.finishedAt}
        <a class="button" href={stepAddress(view.id, 'report', 'call-sheet')}><Printer />{t('Call sheet')}</a>
      {/if}
    {/if}
  {/snippet}

  {#if view.panel === 0}
    <NeedsStep assemblyId={view.id} step="panel" text={t('There must be a panel before it can meet.')} />
  {:else}
    <Tabs label={t('Parts of this step')} {tabs} children={page.part ? undefined : whichMeeting} />
    {#if page.part === 'finish'}
      <Finish {assembly} />
    {:else if page.part === 'timeline'}
      <Plan {schedule} {recording} />
      <Timeline {view} />
    {:else if attendance}
      <MeetingPage {assembly} {recording} {attendance} />
    {/if}
  {/if}
</StepPage>
