<!-- @component Asks before personal details are erased: one person's or, without `person`, everyone's. -->
<script lang="ts">
  import { msg, sentences } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Choice from '../../components/Choice.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { notices } from '../../notices.svelte.ts';
  import { columnName, listed, quoted } from '../../wording.ts';
  import type { Erasure } from './erasure.ts';

  interface Props {
    erasure: Erasure;
    /** Called even if the backups could not be cleared, as the details are gone from the screens all the same. */
    onerased: () => Promise<void>;
    onclose: () => void;
  }

  const { erasure, onerased, onclose }: Props = $props();
  const { assembly, person, preview } = $derived(erasure);
  const others = $derived(listed(preview.elsewhere.map(quoted)));
  const ids = $derived(person ? t(/* Ends a list of columns */ 'the id') : t(/* Ends a list of columns */ 'the ids'));
  let elsewhere = $state(true);
  // Once there are alternates, a change to the pool would put them out of date.
  let leaving = $derived(assembly.alternates === null);
  let understood = $state(false);

  async function erase(): Promise<void> {
    await call('erasure.erase', { assemblyId: assembly.id, personId: person?.id ?? null, elsewhere, leaving }).finally(
      onerased,
    );
    notices.confirm(t('The details are erased from Understudy and its backups.'));
  }
</script>

<Dialog
  title={person
    ? t('Erase the details of {name}?', { name: person.name })
    : t('Erase all personal details in “{name}”?', { name: assembly.name })}
  action={t('Erase')}
  danger
  ready={Boolean(person) || understood}
  onconfirm={erase}
  {onclose}
>
  <dl>
    <dt>{t('Erased')}</dt>
    <dd>
      {listed([...preview.erased.map(columnName), ...(preview.replacesIds ? [ids] : [])]) || t('No column')}
      <span class="hint">
        {t(
          'Your notes of calls are erased too, and so is any copy of these columns in the history of past assemblies.',
        )}
      </span>
    </dd>
    <dt>{t('What is kept')}</dt>
    <dd>
      {listed([...preview.kept.map(columnName), ...(preview.replacesIds ? [] : [ids])])}
      <span class="hint">{t('Counts, the report and exports go on working.')}</span>
    </dd>
  </dl>
  {#if person?.standing === 'panel' && !person.dropped}
    <p>{t('They stay on the panel, with no name. If they have also withdrawn, mark that under Meetings.')}</p>
  {:else if person?.standing === 'pool'}
    <Choice
      label={t('Leave them out of the pool too')}
      hint={say(
        sentences(
          msg('Otherwise they can be chosen, and you could not reach them.'),
          assembly.alternates !== null && msg('Leaving them out marks your alternates as out of date.'),
        ),
      )}
    >
      <input type="checkbox" bind:checked={leaving} />
    </Choice>
  {/if}
  <p>
    {preview.setAside > 0
      ? t(
          'This cannot be undone: one fresh backup replaces all earlier ones, and the damaged library that was set aside is deleted.',
        )
      : t('This cannot be undone: one fresh backup replaces all earlier ones.')}
    {t('Your own files, and any that you exported, are not touched.')}
  </p>
  {#if person}
    {#if others}
      <Choice label={t('Erase them from {others} too', { others })}>
        <input type="checkbox" bind:checked={elsewhere} />
      </Choice>
    {/if}
  {:else}
    {#if others}
      <Callout tone="warning">
        {t('Some of the same people are in {others}, and keep their details there.', { others })}
      </Callout>
    {/if}
    <Choice
      label={t(
        '{count, plural, one {I no longer need to know who this person is.} other {I no longer need to know who these # people are.}}',
        { count: preview.people },
      )}
    >
      <input type="checkbox" bind:checked={understood} />
    </Choice>
  {/if}
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: var(--space-2) var(--space-4);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-card);
    background: var(--surface-quiet);
  }

  dt {
    font-weight: 600;
  }

  .hint {
    display: block;
  }
</style>
