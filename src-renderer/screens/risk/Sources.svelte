<!-- @component Where the risk comes from. A choice is stored as soon as it is complete. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { DEFAULT_RISK } from '../../../src-shared/assembly.ts';
  import type { RiskSource } from '../../../src-shared/assembly.ts';
  import type { HistoryUse } from '../../../src-shared/history.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import Choice from '../../components/Choice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { historyAddress } from '../../router.svelte.ts';

  interface Props {
    view: AssemblyView;
    /** Null until it is known. */
    use: HistoryUse | null;
    onsource: (source: RiskSource) => Promise<void>;
  }

  const { view, use, onsource }: Props = $props();
  const { dropout, roles } = untrack(() => view);

  let kind = $state(dropout.kind);
  let inHundred: number | null = $state(
    Number((100 * (dropout.kind === 'rate' ? dropout.rate : DEFAULT_RISK)).toFixed(6)),
  );
  let column = $state(dropout.kind === 'column' ? dropout.column : (roles.probability ?? ''));
  /** Kept, so that a look at another source does not lose the predictors. */
  let learnt: RiskSource = { kind: 'history', plain: false };
  let form: HTMLFormElement | undefined = $state();

  const noHistory = $derived(use?.pastAssemblies === 0);
  const historyHint = $derived.by(() => {
    if (!use) return t('Learnt from your past assemblies.');
    if (noHistory) return t('Needs a past assembly: a sheet of its panelists that says who dropped out.');
    return t(
      '{assemblies, plural, one {# past assembly} other {# past assemblies}} with {panelists, plural, one {# panelist} other {# panelists}}.',
      { assemblies: use.pastAssemblies, panelists: use.pastPanelists },
    );
  });

  async function store(): Promise<void> {
    if (view.dropout.kind === 'history') learnt = view.dropout;
    if (kind === 'history') await onsource(learnt);
    else if (kind === 'column' && column !== '') await onsource({ kind, column });
    else if (kind === 'rate' && form?.reportValidity() && inHundred !== null)
      await onsource({ kind, rate: inHundred / 100 });
  }
</script>

<form class="card" bind:this={form} onchange={store} onsubmit={(event) => event.preventDefault()}>
  <fieldset>
    <legend class="unseen">{t('Where the risk comes from')}</legend>
    <div class="stack">
      <Choice label={t('One rate for everyone')} hint={t('About one panelist in ten is typical.')}>
        <input type="radio" name="kind" value="rate" bind:group={kind} />
      </Choice>
      <label class="row">
        <NumberField max={100} required={kind === 'rate'} disabled={kind !== 'rate'} bind:value={inHundred} />
        {t(/* Follows a box for a number */ 'per cent drop out')}
      </label>
    </div>
    <div class="stack">
      <Choice label={t('Your history')} hint={historyHint}>
        <!-- Tab passes over a whole group whose chosen button is disabled. -->
        <input type="radio" name="kind" value="history" disabled={noHistory && kind !== 'history'} bind:group={kind} />
      </Choice>
      <div class="row">
        <a class="button" href={historyAddress('assemblies', view.id)}>
          {noHistory ? t('Add past assemblies') : t('Open the history')}
        </a>
      </div>
    </div>
    <div class="stack">
      <Choice label={t('A column of the roster')} hint={t('Your own estimates, such as 0.15 or 15%.')}>
        <input type="radio" name="kind" value="column" bind:group={kind} />
      </Choice>
      <div class="row">
        <select aria-label={t('Column with the risk')} disabled={kind !== 'column'} bind:value={column}>
          <option value="" disabled>{t('Choose a column…')}</option>
          {#each view.columns as heading (heading)}<option>{heading}</option>{/each}
        </select>
      </div>
    </div>
  </fieldset>
</form>

<style>
  form {
    padding-block: var(--space-4);
  }

  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
    gap: var(--space-5);
  }

  .stack {
    justify-content: space-between;
    gap: var(--space-2);
  }

  .row {
    margin-left: 1.625rem;
  }
</style>
