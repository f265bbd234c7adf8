<!-- @component The report, with what to send along with it. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onMount } from 'svelte';
  import type { ReportView } from '../../../src-shared/routes/report.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import type { AuditFile } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Choice from '../../components/Choice.svelte';
  import { save } from '../../exporting.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { moment } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Desk from './Desk.svelte';
  import Paper from './Paper.svelte';
  import { SECTIONS } from './sections.ts';
  import StandInKey from './StandInKey.svelte';

  const FILES: Record<AuditFile, string> = {
    workbook: 'Export the workbook',
    'draw-quotas': 'Export drawing quotas',
    'extra-quotas': 'Export the extras’ limits',
  };

  const { assembly, run }: { assembly: OpenAssembly; run: Run } = $props();
  let report: ReportView | null = $state.raw(null);
  let personal = $state(false);

  onMount(async () => (report = await call('report.get', assembly.key)));

  async function exportFile(kind: AuditFile, lottery?: number): Promise<void> {
    await save(await call('report.file', { ...assembly.key, kind, lottery }));
  }
</script>

{#if report}
  {@const { repeatable, files, standIns, earlierLotteries } = report}
  <Desk>
    <Paper
      kind="Report on keeping the panel representative"
      title={assembly.view.name}
      note="Choice made on {moment(run.createdAt)}"
    >
      {#each SECTIONS as Part (Part)}<Part {assembly} {run} {report} {personal} />{/each}
    </Paper>
    {#snippet side()}
      <div class="card">
        <Choice label="Include names" hint="Without this, the report names nobody.">
          <input type="checkbox" bind:checked={personal} />
        </Choice>
      </div>
      <div class="card stack">
        <h2>Send with it</h2>
        {#if repeatable}
          <p class="hint">
            The data that lets anyone repeat the choice: each volunteer’s id, groups and risk. It has no names, contact
            details or addresses.
          </p>
          {#each files as { kind } (kind)}
            <button class="button" onclick={() => exportFile(kind)}><Download />{FILES[kind]}</button>
          {/each}
          {#each earlierLotteries as { file, command }, at (at)}
            {#if file && command}<button class="button" onclick={() => exportFile('workbook', at)}>
                <Download />Export the workbook of lottery {at + 1}
              </button>{/if}
          {/each}
          {#if standIns}<StandInKey assemblyId={assembly.view.id} />{/if}
        {:else}
          <p class="hint">
            The data or its ids have changed since the choice, so an export would not repeat it. Take the change back,
            or
            <a href={stepAddress(assembly.view.id, 'alternates')}>choose again</a>.
          </p>
        {/if}
      </div>
    {/snippet}
  </Desk>
{/if}
