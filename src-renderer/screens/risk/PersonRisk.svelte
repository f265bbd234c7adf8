<!-- @component Why one person's risk is what it is, and the organiser's own figure for them. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { RiskExplanation } from '../../../src-shared/history.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Choice from '../../components/Choice.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { percent } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Reasons from './Reasons.svelte';

  interface Props {
    assembly: OpenAssembly;
    person: PersonView;
    explanation: RiskExplanation;
    onclose: () => void;
  }

  const { assembly, person, explanation, onclose }: Props = $props();
  const { fromSource, history } = $derived(explanation);
  const { dropout } = $derived(assembly.view);
  const { overridden, probability } = untrack(() => person);

  let own = $state(overridden || probability === null);
  let inHundred = $state(probability === null ? null : Number((100 * probability).toFixed(1)));

  const source = $derived.by(() => {
    const risk = fromSource === null ? t(/* In place of a risk */ 'missing') : percent(fromSource);
    if (dropout.kind === 'column') return t('The column “{column}”: {risk}', { column: dropout.column, risk });
    return dropout.kind === 'rate'
      ? t('The rate for everyone: {risk}', { risk })
      : t('The estimate from your history: {risk}', { risk });
  });

  function store(): Promise<void> {
    const figure = own && inHundred !== null ? inHundred / 100 : null;
    return assembly.changePeople(
      call('dropout.override', { ...assembly.key, personId: person.id, probability: figure }),
    );
  }
</script>

<Dialog
  title={t('Dropout risk of {name}', { name: person.name })}
  action={t('Use this risk')}
  onconfirm={store}
  {onclose}
>
  <fieldset class="stack">
    <legend class="unseen">{t('Which figure to use')}</legend>
    <Choice label={source}>
      <input type="radio" name="own" value={false} bind:group={own} />
    </Choice>
    {#if history}<div class="stack under"><Reasons {...history} /></div>{/if}
    <Choice
      label={t('Your own figure')}
      hint={t('For when you know better, such as when they have told you of a clash.')}
    >
      <input type="radio" name="own" value={true} bind:group={own} />
    </Choice>
    <label class="row under">
      <NumberField max={100} required disabled={!own} bind:value={inHundred} />
      {t(/* Follows a box for a number */ 'per cent chance of dropping out')}
    </label>
  </fieldset>
</Dialog>

<style>
  .stack {
    gap: var(--space-2);
  }

  .under {
    margin-left: 1.625rem;
  }

  div {
    margin-bottom: var(--space-2);
  }
</style>
