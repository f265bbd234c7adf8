<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import Tabs from '../../components/Tabs.svelte';
  import { stepAddress } from '../../router.svelte.ts';

  const { assemblyId, current }: { assemblyId: string; current: 'people' | 'risk' | 'evidence' } = $props();
  const tabs = $derived([
    { title: t('Who stands by'), href: stepAddress(assemblyId, 'alternates'), current: current === 'people' },
    { title: t('Dropout risk'), href: stepAddress(assemblyId, 'dropout'), current: current === 'risk' },
    {
      title: t('Evidence and options'),
      href: stepAddress(assemblyId, 'alternates', 'evidence'),
      current: current === 'evidence',
    },
  ]);
</script>

<Tabs label={t('Questions about alternates')} {tabs} />
