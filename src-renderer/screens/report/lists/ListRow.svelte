<!-- @component One short list: who is on it, what it is to say of them, and its files. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Printer from '@lucide/svelte/icons/printer';
  import { untrack } from 'svelte';
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { ShortList } from '../../../../src-shared/short-lists.ts';
  import type { AssemblyView } from '../../../../src-shared/views.ts';
  import { exportFile } from '../../../exporting.ts';
  import { stepAddress } from '../../../router.svelte.ts';
  import { people } from '../../../wording.ts';

  interface Props {
    view: AssemblyView;
    list: ShortList;
    title: string;
    text: string;
    count: number;
  }

  const { view, list, title, text, count }: Props = $props();
  const disabled = $derived(count === 0);
  /** These two lists are for reaching people. The others are for someone who only needs their names. */
  let contact = $state(untrack(() => list === 'standby' || list === 'not-selected'));
  let address = $state(false);

  async function exportAs(format: 'xlsx' | 'csv'): Promise<void> {
    await exportFile('exports.list', { assemblyId: view.id, list, format, contact, address });
  }
</script>

<div class="row list" role="group" aria-label={title}>
  <div class="words">
    <h3>{title} <span class="hint">{people(count)}</span></h3>
    <p class="hint">{text}</p>
  </div>
  <div class="row choices-made">
    {#if list === 'sign-in'}
      <a class="button" href={stepAddress(view.id, 'report', 'sign-in')}><Printer />{t('Show it for printing')}</a>
    {:else}
      {#if view.roles.contact.length > 0}
        <label class="row"><input type="checkbox" {disabled} bind:checked={contact} />{t('Contact details')}</label>
      {/if}
      {#if view.suggestedHousehold.length > 0}
        <label class="row"><input type="checkbox" {disabled} bind:checked={address} />{t('Postal addresses')}</label>
      {/if}
    {/if}
  </div>
  <div class="row">
    <button class="button" {disabled} onclick={() => exportAs('xlsx')}><Download />{t('Excel')}</button>
    <button class="button" {disabled} onclick={() => exportAs('csv')}><Download />{t('CSV')}</button>
  </div>
</div>

<style>
  .list {
    column-gap: var(--space-5);
    padding-block: var(--space-2);
    border-top: 1px solid var(--line);

    &:last-child {
      padding-bottom: 0;
    }
  }

  .words {
    flex: 1 1 14rem;
  }

  h3 span {
    margin-left: var(--space-1);
  }

  .choices-made {
    column-gap: var(--space-4);
  }
</style>
