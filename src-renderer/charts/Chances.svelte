<!-- @component Everyone's chance in a lottery. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../src-shared/language/translator.ts';
  import Table from '../components/Table.svelte';
  import type { Column } from '../components/table.ts';
  import { number, percent } from '../wording.ts';
  import { chancesPicture, levelsOf } from './chances.ts';
  import type { Level } from './chances.ts';
  import Chart from './Chart.svelte';
  import PictureCard from './PictureCard.svelte';

  interface Props {
    chances: number[];
    description: string;
    /** Person by person. Without it the table counts the people with each chance, and names nobody. */
    table?: Snippet;
  }

  const columns: Column<Level>[] = $derived([
    { heading: t('Chance'), value: ({ chance }) => percent(chance) },
    { heading: t('Volunteers'), value: ({ people }) => number(people), numeric: true, width: 8 },
  ]);

  const { chances, description, table }: Props = $props();
  const levels = $derived(levelsOf(chances));
  const equal = $derived(chances.reduce((sum, chance) => sum + chance, 0) / chances.length);
</script>

{#snippet counts()}<Table label={t('Chances')} rows={levels} {columns} />{/snippet}

<PictureCard
  title={t('Everyone’s chance')}
  legend={{ area: t('Each volunteer’s chance'), line: t('If all were equal: {chance}', { chance: percent(equal) }) }}
  table={table ?? counts}
>
  <Chart {description} options={(width) => chancesPicture(levels, equal, width)} />
</PictureCard>
