<!-- @component The call list of those who were drawn, and the refilling of the seats that they decline. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AttendanceView } from '../../../src-shared/views.ts';
  import Badge from '../../components/Badge.svelte';
  import { phoneOf } from '../../components/person-columns.ts';
  import Split from '../../components/Split.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import AnswerPicker from '../meetings/AnswerPicker.svelte';
  import Log from '../meetings/Log.svelte';
  import { Recording } from '../meetings/recording.svelte.ts';
  import Refill from './Refill.svelte';

  type Row = AttendanceView['panel'][number];

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const recording = untrack(() => new Recording(assembly));
  const disabled = $derived(view.schedule.finishedAt !== null);
  const { attendance } = $derived(recording);
  // Those drawn last are still to be rung, so they come first.
  const rows = $derived.by(() => {
    const drawnAt = new Map(
      attendance?.log.filter(({ mark }) => mark === 'drawn').map(({ person, step }) => [person?.id, step]),
    );
    const turn = ({ person, refill }: Row): number => (refill ? (drawnAt.get(person.id) ?? 0) : 0);
    return (attendance?.panel ?? []).toSorted((a, b) => turn(b) - turn(a));
  });
  const refilled = $derived(t(/* Marks someone who was drawn for a vacant seat */ 'Refill'));
  const columns: Column<Row>[] = $derived([
    {
      heading: t('Name'),
      value: ({ person, refill }) => (refill ? `${person.name} ${refilled}` : person.name),
      cell: who,
    },
    ...(view.roles.contact.length > 0
      ? [{ heading: t('Contact'), value: ({ person }: Row) => phoneOf(view, person) }]
      : []),
    { heading: t('Answer'), value: ({ answer, note }) => `${answer ?? ''} ${note}`, cell: picker, width: 19 },
  ]);
</script>

{#snippet who({ person, refill }: Row)}
  <span>{person.name}</span>
  {#if refill}<Badge tone="note" text={refilled} />{/if}
{/snippet}
{#snippet picker(one: Row)}
  {#if one.dropped && one.answer !== 'turned-down'}
    <Badge tone="warning" text={t('Has left')} />
  {:else}
    <AnswerPicker {one} answers={['confirmed', 'turned-down']} onanswer={recording.answer} {disabled} />
  {/if}
{/snippet}

{#if attendance}
  <Split sideLabel={t('The seats')} sideWidth="20rem">
    <Table label={t('people drawn')} {rows} {columns} long />
    {#snippet side()}
      <Refill {assembly} {recording} />
      {#if attendance.log.length > 0}<Log
          {disabled}
          log={attendance.log}
          onundo={recording.undo}
          onexport={recording.export}
        />{/if}
    {/snippet}
  </Split>
{/if}
