<script lang="ts">
  import { onMount } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { AssemblySummary, AssemblyView } from '../../../../src-shared/views.ts';
  import { call } from '../../../backend.ts';
  import Choice from '../../../components/Choice.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import Menu from '../../../components/Menu.svelte';
  import { notices } from '../../../notices.svelte.ts';
  import { assemblyAddress } from '../../../router.svelte.ts';
  import { moment } from '../../../wording.ts';
  import { nextTask } from '../../assembly/steps.ts';
  import Erase from '../Erase.svelte';
  import { proposeErasure } from '../erasure.ts';
  import type { Erasure } from '../erasure.ts';
  import SaveToFile from '../SaveToFile.svelte';
  import NameDialog from './NameDialog.svelte';

  let assemblies: AssemblySummary[] | null = $state.raw(null);
  let renaming: AssemblySummary | null = $state.raw(null);
  let deleting: AssemblySummary | null = $state.raw(null);
  let saving: AssemblySummary | null = $state.raw(null);
  let erasure: Erasure | null = $state.raw(null);
  let fromBackups = $state(false);

  /** Where each assembly stands, by id. It takes a look at all its people, so the list does not wait for it. */
  const views = new SvelteMap<string, AssemblyView>();
  let isShown = true;

  onMount(() => {
    void refresh();
    return () => (isShown = false);
  });

  async function lookAt(listed: AssemblySummary[]): Promise<void> {
    for (const { id } of listed) {
      if (!isShown || listed !== assemblies) return;
      // One that cannot be read says why when it is opened.
      const view = await call('assemblies.get', { assemblyId: id }).catch(() => null);
      if (view) views.set(id, view);
    }
  }

  async function refresh(): Promise<void> {
    assemblies = await call('assemblies.list', {});
    void lookAt(assemblies);
  }

  async function rename(assemblyId: string, name: string): Promise<void> {
    await call('assemblies.rename', { assemblyId, name });
    await refresh();
  }

  async function duplicate(assemblyId: string): Promise<void> {
    const copy = await call('assemblies.duplicate', { assemblyId });
    await refresh();
    notices.confirm(t('Made “{name}”.', { name: copy.name }));
  }

  async function remove({ id, name }: AssemblySummary): Promise<void> {
    await call('assemblies.delete', { assemblyId: id, fromBackups }).finally(refresh);
    notices.confirm(t('Deleted “{name}”.', { name }));
  }

  function describe({ panel, pool, alternates }: AssemblySummary, isFinished: boolean): string {
    if (panel + pool === 0) return t('Nobody in it yet');
    if (panel === 0) return t('{count, plural, one {# volunteer} other {# volunteers}}', { count: pool });
    if (isFinished) return t('{count, plural, one {# panelist} other {# panelists}}', { count: panel });
    return alternates
      ? t('{panel, number} on the panel, {alternates, number} on standby', { panel, alternates })
      : t('{panel, number} on the panel, {pool, number} in the pool', { panel, pool });
  }
</script>

{#if assemblies}
  <section class="stack">
    <h2>{t('Your assemblies')}</h2>
    {#if assemblies.length === 0}
      <p class="quiet">{t('None yet. Drop in a roster, or open the example. Your work is saved as you go.')}</p>
    {:else}
      <ul class="card" aria-label={t('Your assemblies')}>
        {#each assemblies as assembly (assembly.id)}
          {@const view = views.get(assembly.id)}
          <li>
            <a href={assemblyAddress(assembly.id)}>
              <strong>{assembly.name}</strong>
              <span class="hint">
                {describe(
                  view ? { ...view, panel: view.sitting, alternates: view.run && view.standby.length } : assembly,
                  Boolean(view?.schedule.finishedAt),
                )}
              </span>
            </a>
            <p class="stands">
              <strong>{view ? nextTask(view).words : '…'}</strong>
              <span class="hint">{t('Changed {when}', { when: moment(assembly.updatedAt) })}</span>
            </p>
            <Menu
              label={t('Actions for {name}', { name: assembly.name })}
              compact
              items={[
                { label: t('Rename'), action: () => (renaming = assembly) },
                { label: t('Duplicate'), action: () => duplicate(assembly.id) },
                { label: t('Save to a file'), action: () => (saving = assembly) },
                { label: t('Erase personal details'), action: async () => (erasure = await proposeErasure(assembly)) },
                { label: t('Delete'), action: () => (deleting = assembly) },
              ]}
            />
          </li>
        {/each}
      </ul>
    {/if}
  </section>
{/if}

{#if renaming}
  {@const { id, name } = renaming}
  <NameDialog
    title={t('Rename')}
    action={t('Rename')}
    {name}
    onname={(to) => rename(id, to)}
    onclose={() => (renaming = null)}
  />
{/if}
{#if deleting}
  {@const doomed = deleting}
  <Dialog
    title={t('Delete “{name}”?', { name: doomed.name })}
    action={t('Delete')}
    danger
    onconfirm={() => remove(doomed)}
    onclose={() => ([deleting, fromBackups] = [null, false])}
  >
    <p>
      {t(
        'Its people, quotas, alternates and attendance leave the library. For a while you can bring it back under Backups. Your own files are not touched.',
      )}
    </p>
    <Choice
      label={t('Delete it from the backups too')}
      hint={t('One fresh backup replaces them all, so this cannot be undone.')}
    >
      <input type="checkbox" bind:checked={fromBackups} />
    </Choice>
  </Dialog>
{/if}
{#if saving}<SaveToFile assembly={saving} onclose={() => (saving = null)} />{/if}
{#if erasure}<Erase {erasure} onerased={refresh} onclose={() => (erasure = null)} />{/if}

<style>
  section {
    margin-top: var(--space-2);
  }

  ul {
    padding: 0;
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding-right: var(--space-3);

    + li {
      border-top: 1px solid var(--line);
    }
  }

  a {
    display: grid;
    flex: 1;
    padding: var(--space-3) var(--space-5);
    border-radius: var(--radius-card);
    outline-offset: -2px;
    text-decoration: none;
    overflow-wrap: anywhere;

    &:hover strong {
      text-decoration: underline;
    }
  }

  .stands {
    display: grid;
    text-align: right;
  }
</style>
