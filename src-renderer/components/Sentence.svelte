<!-- @component A message with tags in it. `<b>` is bold, and any other is drawn by the snippet of that name. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Message } from '../../src-shared/language/message.ts';
  import { inUse } from '../../src-shared/language/translator.ts';

  interface Props {
    of: Message;
    link?: Snippet<[words: string]>;
    /** For a second link, or a field in the middle of a sentence. */
    other?: Snippet<[words: string]>;
  }

  const { of, link, other }: Props = $props();
</script>

{#each inUse().stretches(of) as { tag, text }, at (at)}
  {#if tag === 'b'}<strong>{text}</strong>{:else if tag}{@render (tag === 'link' ? link : other)?.(
      text,
    )}{:else}{text}{/if}
{/each}
