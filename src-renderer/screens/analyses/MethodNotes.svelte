<script lang="ts">
  import { USUAL_CONTENDERS } from '../../../src-shared/analyses.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import Sentence from '../../components/Sentence.svelte';
  import { CONTENDER_WORDS } from './figures.ts';
</script>

<ul class="hint" aria-label={t('The methods')}>
  {#each USUAL_CONTENDERS as method (method)}
    <li><Sentence of={CONTENDER_WORDS[method].how} /></li>
  {/each}
</ul>

<style>
  ul {
    break-inside: avoid;
  }
</style>
