<script lang="ts">
  import type { Snippet } from 'svelte';
  import { beginPaper } from '../../language.svelte.ts';

  const { children }: { children: Snippet } = $props();

  beginPaper();
</script>

{@render children()}
