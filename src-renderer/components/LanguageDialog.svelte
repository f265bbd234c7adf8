<!-- @component Picks the language of the app. It waits for a press, as the change redraws the whole screen. -->
<script lang="ts">
  import { languageFor, LANGUAGES, OFFERED } from '../../src-shared/language/languages.ts';
  import { t } from '../../src-shared/language/translator.ts';
  import { chooseLanguage } from '../language-choice.ts';
  import { languages } from '../language.svelte.ts';
  import Callout from './Callout.svelte';
  import Choice from './Choice.svelte';
  import Dialog from './Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  let chosen = $state(languages.chosen);

  const ofSystem = languageFor(navigator.languages);
  const language = $derived(chosen ?? ofSystem);
</script>

<Dialog title={t('Language')} action={t('Use this language')} onconfirm={() => chooseLanguage(chosen)} {onclose}>
  <fieldset class="stack">
    <legend class="unseen">{t('Language')}</legend>
    <Choice label={t('System language')} hint={LANGUAGES[ofSystem].name}>
      <input type="radio" name="language" value={null} bind:group={chosen} />
    </Choice>
    {#each Object.entries(OFFERED) as [offered, { name }] (offered)}
      <div lang={offered}>
        <Choice label={name}><input type="radio" name="language" value={offered} bind:group={chosen} /></Choice>
      </div>
    {/each}
  </fieldset>
  {#if language !== 'en'}
    <Callout tone="note">
      <p>{t('This translation is model-translated, and has not been checked by a native speaker.')}</p>
      <p>
        {t(
          'To correct it, change the file {catalogue} in Understudy’s source code with a translators’ tool such as Poedit. The steps are in {guide}.',
          { catalogue: `src-shared/locales/${language}.po`, guide: 'docs/languages.md' },
        )}
      </p>
    </Callout>
  {/if}
</Dialog>
