<script lang="ts">
  import { USUAL_CONTENDERS } from '../../../src-shared/analyses.ts';
  import { CONTENDER_WORDS } from './figures.ts';
</script>

<ul class="hint" aria-label="The methods">
  {#each USUAL_CONTENDERS as method (method)}
    <li><strong>{CONTENDER_WORDS[method].name}</strong> {CONTENDER_WORDS[method].how}.</li>
  {/each}
</ul>

<style>
  ul {
    break-inside: avoid;
  }
</style>
