<!-- @component The names of those who sit, each with a place to sign. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { byName } from '../../../../src-shared/short-lists.ts';
  import type { AssemblyView, PersonView } from '../../../../src-shared/views.ts';
  import { meetingName } from '../../meetings/log-words.ts';
  import PaperForm from '../../meetings/PaperForm.svelte';
  import type { FormColumn } from '../../meetings/PaperForm.svelte';
  import { namerOf } from '../../meetings/person-words.ts';
  import Paper from '../Paper.svelte';

  const SPARE_LINES = 3;

  const { view, members }: { view: AssemblyView; members: PersonView[] } = $props();
  /** Blank lines are for whoever is called in, on the day too. */
  const rows: string[] = $derived([
    ...byName(members).map(namerOf(members)),
    ...Array<string>(view.vacant + SPARE_LINES).fill(''),
  ]);
  const columns: FormColumn<string>[] = $derived([
    { heading: t('Name'), value: (name) => name },
    { heading: t('Signature'), value: () => '', looks: ['room'] },
  ]);
</script>

<Paper kind={t('Sign-in sheet')} title={view.name}>
  <div>
    <PaperForm
      label={t('Sign-in sheet')}
      heading={meetingName(view.schedule, view.schedule.current)}
      {rows}
      {columns}
    />
  </div>
</Paper>

<style>
  div {
    --form-row: 10.5mm;
    --form-rule: var(--edge);
    margin-top: var(--space-4);
  }
</style>
