<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { router, stepAddress } from '../../router.svelte.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import Finish from './Finish.svelte';
  import { describeStep, meetingName } from './log-words.ts';
  import MeetingPage from './MeetingPage.svelte';
  import Plan from './Plan.svelte';
  import { Recording } from './recording.svelte.ts';
  import Timeline from './Timeline.svelte';

  const PAGES = [
    { title: 'Who is here?', part: undefined },
    { title: 'Meetings and timeline', part: 'timeline' },
    { title: 'Finish', part: 'finish' },
  ];

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const { schedule } = $derived(view);
  const recording = untrack(() => new Recording(assembly));
  const { attendance } = $derived(recording);
  const lastStep = $derived(attendance?.log.findLast(({ undoable }) => undoable));
  const page = $derived(
    PAGES.find(({ part }) => router.route.screen === 'assembly' && router.route.part === part) ?? PAGES[0],
  );
  const tabs = $derived(
    PAGES.map((one) => ({
      title: one.title,
      href: stepAddress(view.id, 'attendance', one.part),
      current: one === page,
    })),
  );

  function nextMeeting(): Promise<void> {
    const { current, dates } = schedule;
    return recording.plan({ current: current + 1, dates: current < dates.length ? dates : [...dates, null] });
  }
</script>

<StepPage {assembly} step="attendance">
  {#snippet actions()}
    {#if view.panel > 0 && !page.part}
      {#if schedule.dates.length > 1}
        <select
          aria-label="Meeting"
          value={schedule.current}
          disabled={schedule.finishedAt !== null}
          onchange={({ currentTarget }) => recording.plan({ current: Number(currentTarget.value) })}
        >
          {#each schedule.dates.keys() as at (at)}<option value={at + 1}>{meetingName(schedule, at + 1)}</option>{/each}
        </select>
      {/if}
      {#if !schedule.finishedAt}
        <button class="button" onclick={nextMeeting}>Next meeting</button>
        <button
          class="button"
          disabled={!lastStep}
          title={lastStep && describeStep(lastStep)}
          onclick={() => lastStep && recording.undo(lastStep)}
        >
          <Undo />Undo
        </button>
      {/if}
      {#if view.alternates}
        <a class="button" href={stepAddress(view.id, 'report', 'call-sheet')}><Printer />Call sheet</a>
      {/if}
    {/if}
  {/snippet}

  {#if view.panel === 0}
    <NeedsStep assemblyId={view.id} step="panel" text="Attendance is taken of the people on the panel." />
  {:else}
    <Tabs label="Parts of the attendance" {tabs} />
    {#if page.part === 'finish'}
      <Finish {assembly} />
    {:else if page.part === 'timeline'}
      <Plan {schedule} onplan={recording.plan} />
      <Timeline {view} />
    {:else if attendance}
      <MeetingPage {assembly} {recording} {attendance} />
    {/if}
  {/if}
</StepPage>
