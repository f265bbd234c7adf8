<!-- @component The report, with what to send along with it. The facts come first, then the forecasts and the method. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onMount, untrack } from 'svelte';
  import type { Component } from 'svelte';
  import { msg } from '../../../src-shared/language/message.ts';
  import type { Message } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { AuditFile } from '../../../src-shared/views.ts';
  import Choice from '../../components/Choice.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import { exportFile } from '../../exporting.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { dayOf } from '../../wording.ts';
  import ReportComparison from '../analyses/ReportComparison.svelte';
  import ReportCurve from '../analyses/ReportCurve.svelte';
  import ReportEstimates from '../analyses/ReportEstimates.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import SaveDraw from '../draw/SaveDraw.svelte';
  import SaveRound from '../draw/SaveRound.svelte';
  import Desk from './Desk.svelte';
  import DrawSection from './DrawSection.svelte';
  import Paper from './Paper.svelte';
  import type { Reported } from './reported.ts';
  import Forecast from './sections/Forecast.svelte';
  import Overview from './sections/Overview.svelte';
  import Refills from './sections/Refills.svelte';
  import Stages from './sections/Stages.svelte';
  import StandInKey from './StandInKey.svelte';
  import RunRecord from './sections/Record.svelte';
  import Method from './sections/Method.svelte';
  import Quotas from './sections/Quotas.svelte';
  import Lottery from './sections/Lottery.svelte';
  import Chosen from './sections/Chosen.svelte';
  import { gatherFacts } from './story.ts';
  import type { PanelFacts } from './story.ts';
  const FILES: Record<AuditFile, Message> = {
    workbook: msg('Export the workbook of the choice'),
    'draw-quotas': msg('Export drawing quotas'),
    'extra-quotas': msg('Export the extras’ limits'),
  };
  /** Each renders nothing if it has nothing to say. */
  const ON_THE_CHOICE: Component<Reported>[] = [
    Forecast,
    ReportCurve,
    Method,
    Lottery,
    ReportComparison,
    ReportEstimates,
    Chosen,
    RunRecord,
  ];

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const { run } = untrack(() => view);
  let facts: PanelFacts | null = $state.raw(null);
  let personal = $state(false);

  onMount(async () => (facts = await gatherFacts(assembly)));

  async function exportAudit(kind: AuditFile, lottery?: number): Promise<void> {
    await exportFile('report.file', { ...assembly.key, kind, lottery });
  }
</script>

{#if facts}
  {@const { report, draw, rounds, attendance } = facts}
  {@const groups = attendance?.groups.map((group) => ({ ...group, panel: group.now })) ?? view.groups}
  <Desk>
    <Paper
      kind={t('Report on keeping the panel representative')}
      title={view.name}
      note={t('As of {day}', { day: dayOf(new Date().toISOString()) })}
    >
      <Overview {assembly} {facts} {groups} />
      <Quotas {groups} {run} />
      {#if attendance}<Stages {view} {attendance} {personal} />{/if}
      {#if draw}<DrawSection {assembly} record={draw} />{/if}
      <Refills {assembly} {rounds} />
      {#if run && report}
        {#each ON_THE_CHOICE as OneSection (OneSection)}<OneSection {assembly} {run} {report} {personal} />{/each}
      {/if}
    </Paper>

    {#snippet side()}
      <div class="card">
        <Choice label={t('Include names')} hint={t('Without this, the report names nobody.')}>
          <input type="checkbox" bind:checked={personal} />
        </Choice>
      </div>
      {#if report || draw || rounds.length > 0}
        <div class="card stack">
          <h2>{t('Send with it')}</h2>
          <p class="hint">
            {t(
              'These files let anyone repeat what was done, from each volunteer’s id, groups and risk. They have no names, contact details or addresses.',
            )}
          </p>
          {#if draw}<SaveDraw {assembly} which="adopted" />{/if}
          {#each rounds as { result } (result.draws)}<SaveRound assemblyId={view.id} round={result.draws} />{/each}
          {#if report?.repeatable}
            {#each report.files as { kind } (kind)}
              <button class="button" onclick={() => exportAudit(kind)}><Download />{say(FILES[kind])}</button>
            {/each}
            {#each report.earlierLotteries as { file, command }, at (at)}
              {#if file && command}
                <button class="button" onclick={() => exportAudit('workbook', at)}>
                  <Download />{t('Export the workbook of lottery {number}', { number: at + 1 })}
                </button>
              {/if}
            {/each}
          {:else if report}
            <p class="hint">
              <Sentence
                of={msg(
                  'The data or its ids have changed since the choice, so an export would not repeat it. Take the change back, or <link>choose again</link>.',
                )}
              >
                {#snippet link(words)}<a href={stepAddress(view.id, 'alternates')}>{words}</a>{/snippet}
              </Sentence>
            </p>
          {/if}
        </div>
      {/if}
      {#if view.steps.attendance.state === 'done' && !view.schedule.finishedAt}
        <a class="button" href={stepAddress(view.id, 'attendance', 'finish')}>{t('Back to Meetings, to finish')}</a>
      {/if}
      {#if report?.standIns || draw?.standInFingerprint}<div class="card"><StandInKey assemblyId={view.id} /></div>{/if}
    {/snippet}
  </Desk>
{/if}

<style>
  .button {
    padding-block: var(--space-1);
    white-space: normal;
  }
</style>
