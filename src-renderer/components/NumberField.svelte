<!-- @component A box for a number with decimals. A browser's own would go by its language, not by the screens'. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { inUse, t } from '../../src-shared/language/translator.ts';
  import { typedNumber } from '../wording.ts';

  interface Props extends Omit<HTMLInputAttributes, 'min' | 'max' | 'value'> {
    /** Null while the box is empty, or holds no number. */
    value: number | null;
    min?: number;
    max?: number;
  }

  let { value = $bindable(), min = 0, max = Number.MAX_SAFE_INTEGER, ...rest }: Props = $props();
  let typed = $state('');

  const written = (figure: number): string =>
    inUse().format(Intl.NumberFormat, { maximumFractionDigits: 10, useGrouping: false }).format(figure);
  // What is being typed stays as it is for as long as it means the value.
  const text = $derived(typedNumber(typed) === value ? typed : value === null ? '' : written(value));

  function faultOf(given: string): string {
    const figure = typedNumber(given);
    if (given.trim() === '' || (figure !== null && figure >= min && figure <= max)) return '';
    return figure === null
      ? t('Type a number, such as {example}.', { example: written(12.5) })
      : t('Type a number from {min, number} to {max, number}.', { min, max });
  }
</script>

<input
  {...rest}
  class={['number', rest.class]}
  inputmode="decimal"
  autocomplete="off"
  value={text}
  oninput={({ currentTarget: box }) => {
    box.setCustomValidity(faultOf(box.value));
    [typed, value] = [box.value, typedNumber(box.value)];
  }}
  {@attach (box) => box.setCustomValidity(faultOf(text))}
/>
