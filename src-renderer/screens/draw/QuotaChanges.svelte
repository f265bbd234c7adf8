<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { RelaxedGroup } from '../../../src-shared/routes/draw.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { groupName, quotaRange } from '../../wording.ts';

  const columns: Column<RelaxedGroup>[] = $derived([
    { heading: t('Group'), value: groupName },
    {
      heading: t('Quota'),
      value: (group: RelaxedGroup) => quotaRange({ ...group, ...group.was }),
      numeric: true,
      width: 7,
    },
    { heading: t('In the draw'), value: quotaRange, numeric: true, width: 7 },
  ]);

  const { changes }: { changes: RelaxedGroup[] } = $props();
</script>

<Table label={t('Quotas changed for the draw')} rows={changes} {columns} />
