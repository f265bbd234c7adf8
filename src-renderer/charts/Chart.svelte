<script lang="ts">
  import { plot } from '@observablehq/plot';
  import type { PlotOptions } from '@observablehq/plot';

  interface Props {
    /** What the picture shows, for those who cannot see it. */
    description: string;
    options: (width: number) => PlotOptions;
  }

  const { description, options }: Props = $props();
  let width = $state(0);

  function draw(holder: HTMLElement): void {
    if (width === 0) return;
    const picture = plot({ ...options(width), width });
    // The content security policy forbids Plot's own style element.
    picture.querySelector('style')?.remove();
    // The description stands for the whole picture, so Plot's names for its parts would only be noise.
    for (const part of picture.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
    holder.replaceChildren(picture);
  }
</script>

<div role="img" aria-label={description} bind:clientWidth={width} {@attach draw}></div>

<style>
  div {
    contain: inline-size;

    :global(svg) {
      display: block;
      overflow: visible;
      font-family: inherit;
      font-size: var(--text-s);
    }
  }
</style>
