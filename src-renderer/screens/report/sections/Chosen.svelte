<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { identityColumns } from '../../../components/person-columns.ts';
  import Table from '../../../components/Table.svelte';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { assembly, run, personal }: Reported = $props();
  const lists = $derived([
    [t('The panel'), run.panel],
    [t('The extra panelists'), run.extras],
    [t('The alternates'), run.alternates],
  ] as const);
</script>

{#each personal ? lists : [] as [title, ids] (title)}
  {#if ids?.length}
    {@const chosen = new Set(ids)}
    {@const rows = assembly.people.filter(({ id }) => chosen.has(id))}
    <Section {title} flows>
      <Table label={title} {rows} columns={identityColumns(assembly.view)} />
      {#if rows.length < chosen.size}<p class="hint">{t('Others who were chosen are no longer in the roster.')}</p>{/if}
    </Section>
  {/if}
{/each}
