<script lang="ts">
  import HistoryIcon from '@lucide/svelte/icons/rotate-ccw-clock';
  import { msg } from '../../../../src-shared/language/message.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Sentence from '../../../components/Sentence.svelte';
  import Table from '../../../components/Table.svelte';
  import ImportButton from '../../assembly/import/ImportButton.svelte';
  import PasteButton from '../../assembly/import/PasteButton.svelte';

  const HEADINGS = [t('Gender'), t('Age'), t('Area'), t('Dropped out')];
  const SAMPLE = [
    [t('Female'), '16-29', t('Suburbs'), t('Yes')],
    [t('Male'), '45-64', t('Villages'), t('No')],
    [t('Female'), '65+', t('Coast'), t('No')],
  ];
  const COLUMNS = HEADINGS.map((heading, index) => ({ heading, value: (row: string[]) => row[index] }));
</script>

<EmptyState
  icon={HistoryIcon}
  title={t('Drop your past assemblies here')}
  text={t('Understudy learns from them which groups tend to drop out. It keeps no names or contact details.')}
>
  <ImportButton label={t('Choose files')} primary />
  <PasteButton />
</EmptyState>
<section class="card">
  <div class="stack">
    <h2>{t('What to bring')}</h2>
    <p class="quiet">
      {t(
        'One spreadsheet for each assembly, with a row for each panelist: their groups, and a column that says whether they dropped out. That can be “Dropped out” with yes or no, or a status.',
      )}
    </p>
    <p class="quiet">
      <Sentence
        of={msg(
          'An assembly that you ran in Understudy needs no file. Press <b>Add to the history</b> on its Meetings step.',
        )}
      />
    </p>
  </div>
  <Table label={t('An example of a past assembly')} rows={SAMPLE} columns={COLUMNS} />
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    align-items: start;
    gap: var(--space-4) var(--space-6);
  }
</style>
