<script lang="ts">
  import Phone from '@lucide/svelte/icons/phone';
  import { onMount } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { takesNewcomers } from '../../../src-shared/record.ts';
  import type { CallSheet as Sheet } from '../../../src-shared/routes/meetings.ts';
  import { call } from '../../backend.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Desk from '../report/Desk.svelte';
  import CallSheet from './CallSheet.svelte';

  /** `onloaded` is told whether there is a sheet to print. */
  const { assembly, onloaded }: { assembly: OpenAssembly; onloaded: (found: boolean) => void } = $props();
  const { view } = $derived(assembly);
  let sheet: Sheet | null = $state.raw(null);

  const isEmpty = $derived.by(() => !sheet || sheet.standby.length + sheet.callNow.length === 0);

  $effect(() => onloaded(!isEmpty && !view.schedule.finishedAt));
  onMount(async () => {
    if (view.groups.length > 0) sheet = await call('attendance.callSheet', assembly.key);
  });
</script>

{#if view.panel === 0}
  <NeedsStep assemblyId={view.id} step="panel" text={t('The call sheet lists the people on the panel.')} />
{:else if view.groups.length === 0}
  <NeedsStep assemblyId={view.id} step="quotas" text={t('Set the quotas to be told whom to call.')} />
{:else if view.schedule.finishedAt}
  <EmptyState
    icon={Phone}
    title={t('Nobody is called any more')}
    text={t('Reopen the assembly to print a call sheet.')}
  />
{:else if !takesNewcomers(view.schedule)}
  <EmptyState
    icon={Phone}
    title={t('Nobody is called any more')}
    text={t('Newcomers could join up to meeting {meeting}.', { meeting: view.schedule.joinUntil ?? 0 })}
  >
    <a class="button" href={stepAddress(view.id, 'attendance', 'timeline')}>{t('Change the plan of the meetings')}</a>
  </EmptyState>
{:else if sheet && isEmpty}
  <EmptyState
    icon={Phone}
    title={t('Nobody is on standby')}
    text={t(
      'The call sheet says which alternate to call for each dropout. Under Meetings you can also call on the rest of the pool.',
    )}
  >
    <a class="button primary" href={stepAddress(view.id, 'alternates')}>{t('Go to Alternates')}</a>
    <a class="button" href={stepAddress(view.id, 'attendance')}>{t('Go to Meetings')}</a>
  </EmptyState>
{:else if sheet}
  <Desk>
    <CallSheet {view} {sheet} />
    {#snippet side()}
      <div class="card stack">
        <h2>{t('For your team')}</h2>
        <p class="hint">
          {t(
            'Keep it at the door, for when the laptop is not to hand. Print it again once someone has left or been seated.',
          )}
        </p>
      </div>
    {/snippet}
  </Desk>
{/if}
