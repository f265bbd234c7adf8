<!-- @component The people whom a run chose for one part: as alternates, as extras or as the panel. -->
<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { shortName } from '../../groups.ts';
  import type { Recording } from '../meetings/recording.svelte.ts';
  import AnswerPicker from '../meetings/AnswerPicker.svelte';
  import Badge from '../../components/Badge.svelte';
  import type { Calls, Run } from '../../../src-shared/run.ts';
  import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
  import { contactColumns, featureColumns, identityColumns } from '../../components/person-columns.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { percent, wholePercent } from '../../wording.ts';
  interface Props {
    view: AssemblyView;
    run: Run;
    people: PersonView[];
    ids: string[];
    part: 'alternates' | 'extras' | 'panel';
    /** Absent where one of them cannot be replaced alone. */
    ondecline?: (person: PersonView) => void;
    /** For alternates, who are asked to stand by. */
    recording?: Recording;
  }

  const SHORT_LIST = 40;
  const GROUPS_SHOWN = 2;
  const LABELS = { alternates: msg('Alternates'), extras: msg('Extra panelists'), panel: msg('Panelists') };

  const { view, run, people, ids, part, ondecline, recording }: Props = $props();
  const chosen = $derived(new Set(ids));
  const calls = $derived(new Map(part === 'alternates' ? run.calls?.map((one) => [one.id, one]) : []));
  const rows = $derived(people.filter(({ id }) => chosen.has(id)));
  const kept = $derived(new Set(run.settings.keep));
  const long = $derived(rows.length > SHORT_LIST);
  const asked = $derived(new Map(recording?.attendance?.alternates.map((one) => [one.person.id, one])));
  const title = $derived.by(() => {
    const count = chosen.size;
    if (part === 'panel') return t('The panel of {count, number}', { count });
    return part === 'extras'
      ? t('Your {count, plural, one {# extra panelist} other {# extra panelists}}', { count })
      : t('Your {count, plural, one {# alternate} other {# alternates}}', { count });
  });

  const columns: Column<PersonView>[] = $derived([
    { ...identityColumns(view)[0], cell: named },
    ...contactColumns(view),
    ...(calls.size > 0
      ? [
          {
            heading: t('Needed'),
            value: ({ id }: PersonView) => calls.get(id)?.share ?? 0,
            cell: called,
            numeric: true,
            width: 5.25,
          },
          { heading: t('Mostly for'), value: mostlyFor },
        ]
      : featureColumns(view)),
    ...(part === 'panel' ? [{ heading: t('Risk'), value: risk, numeric: true, width: 5 }] : []),
    ...(recording ? [{ heading: t('Answer'), value: () => '', cell: answer, width: 17 }] : []),
    ...(ondecline
      ? [
          {
            heading: part === 'panel' ? t('To rule out') : t('If they decline'),
            value: () => '',
            cell: decline,
            width: 7.5,
          },
        ]
      : []),
  ]);

  function risk({ probability }: PersonView): string {
    return probability === null ? '' : percent(probability);
  }

  /** The largest groups are short most often, whoever is called. So a seat counts as in the loss: by its group's size. */
  function mostlyFor({ id }: PersonView): string {
    const worth = ({ group, share }: Calls['groups'][number]): number => share / Math.max(run.groups[group].max, 1);
    const best = calls.get(id)?.groups.toSorted((a, b) => worth(b) - worth(a)) ?? [];
    return (
      best
        .slice(0, GROUPS_SHOWN)
        .map(({ group }) => shortName(run.groups[group], run.groups))
        .join(' · ') || '–'
    );
  }
</script>

{#snippet called({ id, moved }: PersonView)}
  {@const share = calls.get(id)?.share ?? 0}
  {moved ? '–' : share > 0 && share < 0.005 ? `<${wholePercent(0.01)}` : wholePercent(share)}
{/snippet}

{#snippet named({ id, name }: PersonView)}
  {name}
  {#if part === 'alternates' && kept.size > 0 && !kept.has(id) && !asked.get(id)?.answer}<Badge
      tone="note"
      text={t(/* An alternate who has just been chosen */ 'New')}
    />{/if}
{/snippet}

{#snippet answer({ id, moved }: PersonView)}
  {@const one = asked.get(id)}
  {#if moved?.by === 'joined'}
    <Badge tone="good" text={t('Seated')} />
  {:else if moved?.by === 'left'}
    <Badge tone="warning" text={t('Has left')} />
  {:else if one && recording}
    <AnswerPicker
      {one}
      answers={['agreed', 'declined']}
      onanswer={recording.answer}
      disabled={view.schedule.finishedAt !== null}
    />
  {/if}
{/snippet}

{#snippet decline(person: PersonView, tabindex: number)}
  {#if part !== 'alternates' || !person.moved || person.moved.by === 'declined'}
    <button
      class="button small"
      aria-label={t('Replace {name}', { name: person.name })}
      tabindex={long ? tabindex : undefined}
      onclick={() => ondecline?.(person)}
    >
      {t('Replace')}
    </button>
  {/if}
{/snippet}

<section class="stack">
  <div class="row">
    <h2 tabindex="-1">{title}</h2>
    {#if calls.size > 0}
      <p class="hint">
        {t('“Needed” is the chance that they get a seat. “Mostly for” names the groups whose gaps they would fill.')}
      </p>
    {/if}
  </div>
  {#if rows.length < chosen.size}
    <p class="quiet">
      {t('{count, plural, one {# person} other {# people}} chosen then cannot be found in the roster now.', {
        count: chosen.size - rows.length,
      })}
    </p>
  {/if}
  <Table label={say(LABELS[part])} {rows} {columns} {long} />
</section>

<style>
  section {
    gap: var(--space-2);
  }

  .row {
    align-items: baseline;
    gap: 0 var(--space-3);
  }
</style>
