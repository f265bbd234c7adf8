<script lang="ts">
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import Chart from '../../charts/Chart.svelte';
  import { dropoutRange } from '../../charts/dropout-range.ts';
  import { number } from '../../wording.ts';

  const { view }: { view: AssemblyView } = $props();
  const { mean, low, high } = $derived(view.expectedDropouts);
  const panel = $derived(counted(view.panel, 'panelist'));
  const range = $derived(low === high ? number(low) : `between ${number(low)} and ${number(high)}`);
</script>

<section class="card stack">
  <div role="status">
    {#if mean === 0}
      <h2 class="lead">With no risk, none of your {panel} drops out.</h2>
      <p class="quiet">Alternates then have nothing to repair. Give a risk above zero to plan for dropouts.</p>
    {:else}
      <h2 class="lead">
        Expect <strong>{mean < 0.5 ? 'fewer than 1' : `about ${number(Math.round(mean))}`}</strong>
        of your {panel} to drop out.
      </h2>
      <p class="quiet">
        Nine times in ten it will be {range}.
        {#if view.panel > view.sitting}That counts {counted(
            view.panel - view.sitting,
            'seat that is',
            'seats that are',
          )} vacant already.{/if}
      </p>
    {/if}
  </div>
  {#if mean > 0}
    <Chart
      title="Dropouts to expect"
      description="{number(mean)} dropouts on average, and nine times in ten {range}."
      options={(width) => dropoutRange(view, width)}
    />
  {/if}
</section>

<style>
  section {
    justify-content: space-between;
  }

  h2 {
    text-wrap: balance;
  }
</style>
