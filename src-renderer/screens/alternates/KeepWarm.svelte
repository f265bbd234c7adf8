<!-- @component The panelists whom it would pay most to ring. It is for staff, and never in the report. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { msg, sentences } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { Stakeholder } from '../../../src-shared/routes/alternates.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { contactColumns, identityColumns } from '../../components/person-columns.ts';
  import Problems from '../../components/Problems.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { keepCurrent } from '../../study.svelte.ts';
  import { groupName, listed, quoted, wholePercent } from '../../wording.ts';
  import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { termsOf } from './terms.ts';

  interface Row extends Stakeholder {
    person: PersonView;
  }

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);
  const study = untrack(() =>
    keepCurrent('stakes', view.id, () => {
      return { settings: { ...termsOf(assembly), exclude: undefined, alternates: view.standby }, step: view.step };
    }),
  );
  const rows: Row[] = $derived(
    study.result?.flatMap((one) =>
      people.flatMap((person) => (person.id === one.personId ? { ...one, person } : [])),
    ) ?? [],
  );
  const columns: Column<Row>[] = $derived([
    ...ofPerson(identityColumns(view).slice(0, 1)),
    ...ofPerson(contactColumns(view)),
    { heading: t('Risk'), value: ({ person }) => wholePercent(person.probability ?? 0), numeric: true, width: 5 },
    { heading: t('Why'), value: reasonFor, cell: why },
  ]);

  function ofPerson(plain: Column<PersonView>[]): Column<Row>[] {
    return plain.map(({ heading, value }) => ({ heading, value: ({ person }) => value(person) }));
  }

  function reasonFor({ groups, onPanel, onStandby }: Row): string {
    if (groups.length === 0) return t('Whoever took their seat would overfill another group.');
    const names = listed(groups.map((group) => quoted(groupName(group))));
    return say(
      sentences(
        groups.length > 1
          ? msg(
              '{onPanel, plural, one {The only panelist who is} other {One of # panelists who are}} in both {names}.',
              { onPanel, names },
            )
          : msg('{onPanel, plural, one {The only panelist} other {One of # panelists}} in {names}.', {
              onPanel,
              names,
            }),
        msg(
          '{onStandby, plural, =0 {Nobody on standby is} one {# alternate is} other {# alternates are}} like them in this.',
          {
            onStandby,
          },
        ),
      ),
    );
  }
</script>

{#snippet why(row: Row)}<span class="why">{reasonFor(row)}</span>{/snippet}

<section class="stack" aria-label={t('Whom to keep warm')}>
  <div>
    <h2>{t('Whom to keep warm')}</h2>
    <p class="hint">
      {t(
        'The quotas would miss these panelists most, the first most of all, so a friendly call to them can do more than another alternate. “Risk” is their chance of dropping out. This list is for staff, and is never in the report.',
      )}
    </p>
  </div>
  <Problems problems={study.problems} />
  {#if rows.length > 0}
    <Table label={t('Panelists to keep warm')} {rows} {columns} />
  {:else if study.result}
    <p class="quiet">{t('Nobody stands out: no single panelist makes much difference to the quotas.')}</p>
  {:else if study.problems.length === 0}
    <p class="quiet">{t('Working out who would be missed most…')}</p>
  {/if}
</section>

<style>
  .why {
    white-space: normal;
  }
</style>
