<!-- @component The short lists, and the files that hold everything. With `signIn`, the sign-in sheet as it prints. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { awaitsAdoption } from '../../../../src-shared/run.ts';
  import { shortLists } from '../../../../src-shared/short-lists.ts';
  import Menu from '../../../components/Menu.svelte';
  import { exportAssembly } from '../../../exporting.ts';
  import type { ExportKind } from '../../../exporting.ts';
  import { stepAddress } from '../../../router.svelte.ts';
  import NeedsStep from '../../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../../assembly/open-assembly.svelte.ts';
  import { meetingName } from '../../meetings/log-words.ts';
  import { Recording, sittingIn } from '../../meetings/recording.svelte.ts';
  import Desk from '../Desk.svelte';
  import ListRow from './ListRow.svelte';
  import SignInSheet from './SignInSheet.svelte';

  const { assembly, signIn }: { assembly: OpenAssembly; signIn: boolean } = $props();
  const { view, people } = $derived(assembly);
  const { run, schedule } = $derived(view);
  const recording = untrack(() => new Recording(assembly));
  const lists = $derived(recording.attendance && shortLists(people, sittingIn(recording.attendance), view.standby));
  const csvFiles = $derived([
    ...(run && (run.extras ?? run.alternates).length > 0
      ? [csvFile(run.extras ? t('The extra panelists') : t('The alternates'), 'alternates-csv')]
      : []),
    csvFile(t('The panel (selected.csv)'), 'selected-csv'),
    csvFile(t('The rest (remaining.csv)'), 'remaining-csv'),
  ]);

  function csvFile(label: string, kind: ExportKind): { label: string; action: () => Promise<void> } {
    return { label, action: () => exportAssembly(view.id, kind) };
  }
</script>

{#if signIn && lists}
  <Desk>
    <SignInSheet {view} members={lists['sign-in']} />
    {#snippet side()}
      <div class="card stack">
        <h2>{t('For the door')}</h2>
        <p class="hint">
          {t('It is for the meeting that is chosen under Meetings. The blank lines are for whoever is called in.')}
        </p>
        <a href={stepAddress(view.id, 'report', 'lists')}>{t('Back to the lists')}</a>
      </div>
    {/snippet}
  </Desk>
{:else if view.panel === 0}
  <NeedsStep assemblyId={view.id} step="panel" text={t('The lists say who is on the panel, and who is not.')} />
{:else if lists}
  <section class="card">
    <h2>{t('Short lists')}</h2>
    <p class="quiet intro">
      {t('Each has names only, and whatever you tick. They are up to date, and ready for a mail merge.')}
    </p>
    <ListRow
      {view}
      list="sign-in"
      count={lists['sign-in'].length}
      title={t('Sign-in sheet')}
      text={meetingName(schedule, schedule.current)}
    />
    <ListRow
      {view}
      list="sitting"
      count={lists.sitting.length}
      title={t('Who sits')}
      text={t('For the caterer, name badges or invitations.')}
    />
    <ListRow
      {view}
      list="standby"
      count={lists.standby.length}
      title={t('Who stands by')}
      text={t('The alternates who can still be called.')}
    />
    <ListRow
      {view}
      list="not-selected"
      count={lists['not-selected'].length}
      title={t('Not selected')}
      text={t('To thank them. Nobody who declined or left is on it.')}
    />
  </section>
  <section class="card row whole">
    <div>
      <h2>{t('The whole assembly')}</h2>
      <p class="hint">
        {#if run && awaitsAdoption(run, people)}
          {t(
            'The latest choice proposes another panel than the one listed here. Adopt it under Alternates, or choose alternates for this panel.',
          )}
        {:else}
          {t('Every column, with all personal details. Keep it with your team.')}
        {/if}
      </p>
    </div>
    {#if !run || !awaitsAdoption(run, people)}
      <button class="button" onclick={() => exportAssembly(view.id, 'workbook')}>
        <Download />{t('Export to Excel')}
      </button>
      <Menu label={t('Export CSV')} items={csvFiles} />
    {/if}
  </section>
{/if}

<style>
  .card {
    padding-block: var(--space-4);
  }

  .intro {
    margin-bottom: var(--space-3);
  }

  .whole div {
    flex: 1 1 16rem;
  }
</style>
