<script lang="ts">
  import HistoryIcon from '@lucide/svelte/icons/rotate-ccw-clock';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Table from '../../../components/Table.svelte';
  import ImportButton from '../../assembly/import/ImportButton.svelte';
  import PasteButton from '../../assembly/import/PasteButton.svelte';

  const HEADINGS = ['Gender', 'Age', 'Area', 'Dropped'];
  const SAMPLE = [
    ['Female', '16-29', 'Suburbs', 'Yes'],
    ['Male', '45-64', 'Villages', 'No'],
    ['Female', '65+', 'Coast', 'No'],
  ];
  const COLUMNS = HEADINGS.map((heading, index) => ({ heading, value: (row: string[]) => row[index] }));
</script>

<EmptyState
  icon={HistoryIcon}
  title="Drop your past assemblies here"
  text="Understudy learns from them which groups tend to drop out. It keeps no names or contact details."
>
  <ImportButton label="Choose files" primary />
  <PasteButton />
</EmptyState>
<section class="card">
  <div class="stack">
    <h2>What to bring</h2>
    <p class="quiet">
      One spreadsheet for each assembly, with a row for each panelist: their groups, and a column that says whether they
      dropped out. That can be “Dropped” with yes or no, or a status.
    </p>
    <p class="quiet">
      An assembly that you ran in Understudy needs no file. Press <strong>Add to the history</strong> on its Attendance step.
    </p>
  </div>
  <Table label="An example of a past assembly" rows={SAMPLE} columns={COLUMNS} />
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    align-items: start;
    gap: var(--space-4) var(--space-6);
  }
</style>
