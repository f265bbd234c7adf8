<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { call } from '../../../backend.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import HouseholdPicker from '../../../components/HouseholdPicker.svelte';
  import type { OpenAssembly } from '../open-assembly.svelte.ts';

  const { assembly, onclose }: { assembly: OpenAssembly; onclose: () => void } = $props();
  const { view } = $derived(assembly);
  let columns = $derived(view.roles.household);
</script>

<Dialog
  title={t('Households')}
  action={t('Apply')}
  onconfirm={() => assembly.change(call('people.setHousehold', { ...assembly.key, columns }))}
  {onclose}
>
  <HouseholdPicker
    columns={view.columns}
    suggested={view.suggestedHousehold}
    chosen={columns}
    onchange={(chosen) => (columns = chosen)}
  />
</Dialog>
