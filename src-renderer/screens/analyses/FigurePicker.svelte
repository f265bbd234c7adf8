<script lang="ts">
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { FIGURES } from './figures.ts';
  import type { FigureName } from './figures.ts';

  let { among, value = $bindable() }: { among: readonly FigureName[]; value: FigureName } = $props();
</script>

<label class="row hint">
  {t('Measure')}
  <select bind:value>
    {#each among as name (name)}<option value={name}>{say(FIGURES[name].name)}</option>{/each}
  </select>
</label>

<style>
  label select {
    height: 1.75rem;
    color: var(--text);
  }
</style>
