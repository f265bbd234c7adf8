<!-- @component Says what a file that Understudy saved would add to the library, and asks. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { Opening } from '../../../src-shared/routes/library.ts';
  import type { EncodedFile } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { listed, quoted } from '../../wording.ts';
  import { savedFiles, showOpened } from './saved-files.svelte.ts';

  const { file, password, opening }: { file: EncodedFile; password?: string; opening: Opening } = $props();
  const isNews = $derived(opening.kind === 'assembly' || opening.added.length + opening.matchesAdded > 0);
</script>

<Dialog
  title={opening.kind === 'assembly' ? t('Add “{name}”?', { name: opening.name }) : t('Add to your history?')}
  action={t('Add')}
  ready={isNews}
  onconfirm={async () => showOpened(await call('saved.open', { file, password }))}
  onclose={() => savedFiles.next()}
>
  <p class="hint">{t('From {file}', { file: file.name })}</p>
  {#if opening.kind === 'assembly'}
    {@const { panel, pool, runs, marks } = opening}
    <p>
      {t('It has {panel, number} on the panel and {pool, number} in the pool.', { panel, pool })}
      {#if runs > 0}{t('It holds {runs, plural, one {# choice of alternates} other {# choices of alternates}}.', {
          runs,
        })}{/if}
      {#if marks > 0}{t('It holds {marks, plural, one {# attendance mark} other {# attendance marks}}.', {
          marks,
        })}{/if}
    </p>
    {#if opening.alreadyHere}
      <Callout tone="note">
        {t('You already have this assembly, or one of its name. Yours stays as it is, beside this one.')}
      </Callout>
    {/if}
    {#if opening.fixesRisks}
      <Callout tone="note">
        {t(
          'Its dropout risks came from a history that differs from yours. They are kept as they were, in a column of the roster.',
        )}
      </Callout>
    {/if}
  {:else}
    {@const { added, alreadyHere, matchesAdded, matchesOverruled } = opening}
    {#if !isNews}<p>{t('There is nothing to add.')}</p>{/if}
    {#if added.length > 0}<p>
        {t('It adds {count, plural, one {# past assembly} other {# past assemblies}}: {names}.', {
          count: added.length,
          names: listed(added.map(quoted)),
        })}
      </p>{/if}
    {#if matchesAdded > 0}<p>
        {t('It adds {count, plural, one {# match of names} other {# matches of names}}.', { count: matchesAdded })}
      </p>{/if}
    {#if alreadyHere.length > 0}<p>{t('You already have {names}.', { names: listed(alreadyHere.map(quoted)) })}</p>{/if}
    {#if matchesOverruled > 0}<p>
        {t(
          'You have decided {count, plural, one {# match of names} other {# matches of names}} otherwise, and yours will stand.',
          { count: matchesOverruled },
        )}
      </p>{/if}
  {/if}
</Dialog>
