<!-- @component The day on which ages are counted from dates of birth. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { day } from '../../../wording.ts';

  const { value, onchange }: { value: string | undefined; onchange: (day: string) => unknown } = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{t('Date of the first meeting')}</label>
  <!-- A year is a valid one from its first digit on, so the limits keep half-typed dates out. -->
  <input
    {id}
    type="date"
    min="1990-01-01"
    max="2199-12-31"
    required
    aria-describedby="{id}-ages"
    {@attach (input) => void (document.activeElement === input || (input.value = value ?? ''))}
    onchange={({ currentTarget: input }) => input.validity.valid && onchange(input.value)}
  />
  <span id="{id}-ages" class="hint">
    {value
      ? t('Everyone’s age is counted on {day}.', { day: day(value) })
      : t('Everyone’s age is counted on this day. Until you give it, that is today.')}
  </span>
</div>

<style>
  input {
    width: 10.5rem;
  }
</style>
