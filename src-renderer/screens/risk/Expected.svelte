<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import Chart from '../../charts/Chart.svelte';
  import { dropoutRange } from '../../charts/dropout-range.ts';
  import Sentence from '../../components/Sentence.svelte';
  import { number } from '../../wording.ts';

  const { view }: { view: AssemblyView } = $props();
  const { mean, low, high } = $derived(view.expectedDropouts);
  const { panel, sitting } = $derived(view);
  const range = $derived(
    low === 0
      ? t('19 times in 20, it will be no more than {high, number}.', { high })
      : t('19 times in 20, it will be no more than {high, number}. Just as often, it will be at least {low, number}.', {
          low,
          high,
        }),
  );
  const expected = $derived(
    mean < 0.5
      ? msg('Expect <b>fewer than 1</b> of your {panel, plural, one {# panelist} other {# panelists}} to drop out.', {
          panel,
        })
      : msg(
          'Expect <b>about {count, number}</b> of your {panel, plural, one {# panelist} other {# panelists}} to drop out.',
          { count: Math.round(mean), panel },
        ),
  );
</script>

<section class="card stack">
  <div role="status">
    {#if mean === 0}
      <h2 class="lead">
        {t('With no risk, none of your {panel, plural, one {# panelist} other {# panelists}} drops out.', { panel })}
      </h2>
      <p class="quiet">{t('Alternates then have nothing to repair. Give a risk above zero to plan for dropouts.')}</p>
    {:else}
      <h2 class="lead">
        <Sentence of={expected} />
      </h2>
      <p class="quiet">
        {range}
        {t('The bar shows that range.')}
        {t(
          'A risk is the chance that someone who has a seat leaves it for good, at any time before the assembly ends.',
        )}
        {#if panel > sitting}{t(
            'That counts {count, plural, one {# seat that is} other {# seats that are}} vacant already.',
            { count: panel - sitting },
          )}{/if}
      </p>
    {/if}
  </div>
  {#if mean > 0}
    <Chart
      title={t('Dropouts to expect')}
      description="{t('{mean} dropouts on average.', { mean: number(mean) })} {range}"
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
