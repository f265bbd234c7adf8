<script lang="ts">
  import type { RelaxedGroup } from '../../../src-shared/routes/draw.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { groupName, quotaRange } from '../../wording.ts';

  const COLUMNS: Column<RelaxedGroup>[] = [
    { heading: 'Group', value: groupName },
    { heading: 'Quota', value: (group) => quotaRange({ ...group, ...group.was }), numeric: true, width: 7 },
    { heading: 'In the draw', value: quotaRange, numeric: true, width: 7 },
  ];

  const { changes }: { changes: RelaxedGroup[] } = $props();
</script>

<Table label="Quotas changed for the draw" rows={changes} columns={COLUMNS} />
