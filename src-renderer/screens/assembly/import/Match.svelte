<!-- @component One thing that was not recognised, and what it might mean. A suggestion takes a click to accept. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../../../src-shared/language/translator.ts';

  interface Props {
    label: string;
    options: string[];
    suggestion: string | null;
    onmatch: (option: string) => unknown;
    children: Snippet;
  }

  const { label, options, suggestion, onmatch, children }: Props = $props();
</script>

<li class="row spread">
  <p>{@render children()}</p>
  <div class="row">
    {#if suggestion !== null}
      <button class="button" onclick={() => onmatch(suggestion)}>{t('Use “{suggestion}”', { suggestion })}</button>
    {/if}
    <select aria-label={label} onchange={(event) => onmatch(event.currentTarget.value)}>
      <option value="" selected disabled>{suggestion === null ? t('Choose…') : t('Or choose…')}</option>
      {#each options as option, index (index)}<option>{option}</option>{/each}
    </select>
  </div>
</li>

<style>
  select {
    width: 16rem;
  }
</style>
