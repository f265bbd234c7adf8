<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import type { Group } from '../../../../src-shared/assembly.ts';
  import { msg } from '../../../../src-shared/language/message.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { call } from '../../../backend.ts';
  import Callout from '../../../components/Callout.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Menu from '../../../components/Menu.svelte';
  import Sentence from '../../../components/Sentence.svelte';
  import { byFeature, featuresOf, metByPanel, sittingGroups } from '../../../groups.ts';
  import ImportButton from '../import/ImportButton.svelte';
  import type { OpenAssembly } from '../open-assembly.svelte.ts';
  import StepPage from '../StepPage.svelte';
  import Basis from './Basis.svelte';
  import FeatureQuotas from './FeatureQuotas.svelte';
  import FromPanel from './FromPanel.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  let counting = $state(false);
  let lastEdit: Promise<unknown> = Promise.resolve();

  const met = $derived(metByPanel(sittingGroups(view)));
  const addable = $derived(
    view.candidateFeatures
      .filter(({ column }) => !featuresOf(view.groups).includes(column))
      .map(({ column, values }) => ({ label: column, action: () => add(column, values) })),
  );

  /** The backend takes the whole list, so each edit waits for the one before and builds on its outcome. */
  async function edit(change: (groups: Group[]) => Group[]): Promise<void> {
    const done = lastEdit.then(() =>
      assembly.change(call('quotas.set', { ...assembly.key, groups: change(assembly.view.groups) })),
    );
    lastEdit = done.catch(() => undefined);
    await done;
  }

  /** A new quota rules nothing out until the organiser narrows it. */
  async function add(feature: string, values: string[]): Promise<void> {
    const max = view.size ?? (view.panel || view.pool);
    await edit((groups) => [...groups, ...values.map((value) => ({ feature, value, min: 0, max }))]);
    // A new group can take in answers that had none.
    await assembly.changePeople(Promise.resolve(assembly.view));
  }
</script>

{#snippet sources()}
  {#if addable.length > 0}<Menu label={t(/* Opens a menu of columns */ 'Type quotas for')} items={addable} />{/if}
  {#if view.panel > 0}
    <button class="button" onclick={() => (counting = true)}>{t('Use the panel’s head counts')}</button>
  {/if}
  <ImportButton label={t('Import a sheet')} primary={view.groups.length === 0} />
{/snippet}

<StepPage {assembly} step="quotas" actions={view.groups.length > 0 ? sources : undefined}>
  {#if view.groups.length === 0}
    <EmptyState
      icon={Scale}
      title={t('Set the quotas')}
      text={t(
        'A quota is the fewest and the most seats that a group may hold. Import a sheet of seats or of census shares, or type them in. Once there is a panel, you can also keep it as it is now.',
      )}
    >
      {@render sources()}
    </EmptyState>
  {:else}
    <div role="status">
      {#if view.panel === 0}
        <Callout tone="note">{t('There is no panel to check these against yet. That is the next step.')}</Callout>
      {:else if met === view.groups.length}
        <Callout tone="good">
          <Sentence
            of={msg(
              '<b>The panel meets {count, plural, one {its quota} other {all # quotas}}.</b> To change one, type over it.',
              { count: met },
            )}
          />
        </Callout>
      {:else}
        <Callout tone="note">
          <Sentence
            of={msg(
              '<b>The panel meets {met, number} of {count, plural, one {# quota} other {# quotas}}.</b> Change the quotas or the panel, or go on as it is.',
              { met, count: view.groups.length },
            )}
          />
        </Callout>
      {/if}
    </div>
    <Basis {assembly} />
    {#each byFeature(sittingGroups(view)) as [feature, groups] (feature)}
      <FeatureQuotas {view} {feature} {groups} onedit={edit} onadd={(value) => add(feature, [value])} />
    {/each}
  {/if}
</StepPage>

{#if counting}<FromPanel {assembly} onclose={() => (counting = false)} />{/if}
