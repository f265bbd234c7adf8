<!-- @component The day on which ages are counted from dates of birth. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import DateField from '../../../components/DateField.svelte';
  import { day } from '../../../wording.ts';

  const { value, onchange }: { value: string | undefined; onchange: (day: string) => unknown } = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{t('Date of the first meeting')}</label>
  <DateField {id} value={value ?? null} describedBy="{id}-ages" onchange={(date) => date && onchange(date)} />
  <span id="{id}-ages" class="hint">
    {value
      ? t('Everyone’s age is counted on {day}.', { day: day(value) })
      : t('Everyone’s age is counted on this day. Until you give it, that is today.')}
  </span>
</div>
