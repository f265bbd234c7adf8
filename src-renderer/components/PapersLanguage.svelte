<!-- @component Picks the language of whatever is printed or exported. -->
<script lang="ts">
  import { OFFERED } from '../../src-shared/language/languages.ts';
  import type { Language } from '../../src-shared/language/languages.ts';
  import { t } from '../../src-shared/language/translator.ts';
  import { languages } from '../language.svelte.ts';
</script>

<label class="row spread">
  {t('Language of papers and exports')}
  <select
    value={languages.papers.language}
    onchange={({ currentTarget }) => languages.writePapersIn(currentTarget.value as Language)}
  >
    {#each Object.entries(OFFERED) as [language, { name }] (language)}
      <option value={language} lang={language}>{name}</option>
    {/each}
  </select>
</label>
