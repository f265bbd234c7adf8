<!-- @component A chart that can be saved: by itself or, inside a PictureCard, with the rest of the card. -->
<script lang="ts">
  import type { PlotOptions } from '@observablehq/plot';
  import { hasContext } from 'svelte';
  import { t } from '../../src-shared/language/translator.ts';
  import { drawing } from './drawing.ts';
  import type { Drawing } from './drawing.ts';
  import SaveChart, { SAVED_TOGETHER } from './SaveChart.svelte';

  interface Props {
    /** What the picture shows, for those who cannot see it. */
    description: string;
    options: (width: number) => PlotOptions;
    /** Names the saved file of a chart that stands by itself. */
    title?: string;
    /** Gets where a click fell on the x axis. The keyboard needs a control of its own for the same. */
    onpick?: (x: number) => void;
  }

  const { description, options, title = t('Chart'), onpick }: Props = $props();
  const alone = !hasContext(SAVED_TOGETHER);
  let width = $state(0);
  let holder: HTMLElement | undefined = $state();

  function draw(frame: HTMLElement): void {
    if (width === 0) return;
    const picture = drawing({ ...options(width), width });
    // The picture may be drawn again between a press and its release, which would then be no click.
    if (onpick) picture.addEventListener('pointerup', (event) => pick(picture, event as PointerEvent));
    frame.replaceChildren(picture);
  }

  function pick(picture: Drawing, { button, clientX }: PointerEvent): void {
    if (button === 0) onpick?.(picture.scale('x')?.invert?.(clientX - picture.getBoundingClientRect().x));
  }
</script>

<div class="chart" bind:this={holder}>
  <div role="img" class={{ pickable: onpick }} aria-label={description} bind:clientWidth={width} {@attach draw}></div>
  <!-- It shares a line with the axis's label, which words would run into. -->
  {#if alone && holder}<div class="save"><SaveChart {title} {holder} compact /></div>{/if}
</div>

<style>
  .chart {
    contain: inline-size;
  }

  [role='img'] :global(svg) {
    display: block;
    overflow: visible;
    font-family: inherit;
    font-size: var(--text-s);
  }

  .pickable {
    cursor: pointer;
  }

  .save {
    display: flex;
    justify-content: end;
    margin-top: calc(-1 * var(--space-3));
  }
</style>
