<script lang="ts">
  import { onMount } from 'svelte';
  import type { AssemblySummary } from '../../../../src-shared/views.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import { call } from '../../../backend.ts';
  import Choice from '../../../components/Choice.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import Menu from '../../../components/Menu.svelte';
  import { notices } from '../../../notices.svelte.ts';
  import { stepAddress } from '../../../router.svelte.ts';
  import { moment, number } from '../../../wording.ts';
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

  onMount(refresh);

  async function refresh(): Promise<void> {
    assemblies = await call('assemblies.list', {});
  }

  async function rename(assemblyId: string, name: string): Promise<void> {
    await call('assemblies.rename', { assemblyId, name });
    await refresh();
  }

  async function duplicate(assemblyId: string): Promise<void> {
    const copy = await call('assemblies.duplicate', { assemblyId });
    await refresh();
    notices.confirm(`Made “${copy.name}”.`);
  }

  async function remove({ id, name }: AssemblySummary): Promise<void> {
    await call('assemblies.delete', { assemblyId: id, fromBackups }).finally(refresh);
    notices.confirm(`Deleted “${name}”.`);
  }

  function describe({ panel, pool, alternates }: AssemblySummary): string {
    if (panel + pool === 0) return 'Nobody in it yet';
    const chosen = alternates === null ? 'no alternates chosen yet' : counted(alternates, 'alternate');
    return `${number(panel)} on the panel, ${number(pool)} in the pool, ${chosen}`;
  }
</script>

{#if assemblies}
  <section class="stack">
    <h2>Your assemblies</h2>
    {#if assemblies.length === 0}
      <p class="quiet">None yet. Drop in a roster, or open the example. Your work is saved as you go.</p>
    {:else}
      <ul class="card" aria-label="Your assemblies">
        {#each assemblies as assembly (assembly.id)}
          <li>
            <a href={stepAddress(assembly.id, assembly.alternates === null ? 'people' : 'alternates')}>
              <strong>{assembly.name}</strong>
              <span class="hint">{describe(assembly)}</span>
            </a>
            <span class="hint">Changed {moment(assembly.updatedAt)}</span>
            <Menu
              label="Actions for {assembly.name}"
              compact
              items={[
                { label: 'Rename', action: () => (renaming = assembly) },
                { label: 'Duplicate', action: () => duplicate(assembly.id) },
                { label: 'Save to a file', action: () => (saving = assembly) },
                { label: 'Erase personal details', action: async () => (erasure = await proposeErasure(assembly)) },
                { label: 'Delete', action: () => (deleting = assembly) },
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
  <NameDialog title="Rename" action="Rename" {name} onname={(to) => rename(id, to)} onclose={() => (renaming = null)} />
{/if}
{#if deleting}
  {@const doomed = deleting}
  <Dialog
    title="Delete “{doomed.name}”?"
    action="Delete"
    danger
    onconfirm={() => remove(doomed)}
    onclose={() => ([deleting, fromBackups] = [null, false])}
  >
    <p>
      Its people, quotas, alternates and attendance leave the library. For a while you can bring it back under Backups.
      Your own files are not touched.
    </p>
    <Choice label="Delete it from the backups too" hint="One fresh backup replaces them all, so this cannot be undone.">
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
</style>
