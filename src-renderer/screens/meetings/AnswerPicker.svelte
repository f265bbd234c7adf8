<!-- @component What someone said when they were rung, with a note. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { Answer } from '../../../src-shared/record.ts';
  import type { Attending } from '../../../src-shared/views.ts';

  interface Props {
    one: Attending;
    /** A yes and a no. */
    answers: readonly [Answer, Answer];
    onanswer: (personId: string, answer: Answer, note: string) => Promise<void>;
    disabled?: boolean;
  }

  const { one, answers, onanswer, disabled = false }: Props = $props();
  const { id, name } = $derived(one.person);
  const [yes, no] = $derived(answers);

  /** A control goes back to how it was if its change is refused. */
  async function change(control: { value: string }, before: string, answer: Answer, note: string): Promise<void> {
    try {
      await onanswer(id, answer, note);
    } catch (thrown) {
      control.value = before;
      throw thrown;
    }
  }
</script>

{#key id}
  <div>
    <select
      {disabled}
      aria-label={t('Answer of {name}', { name })}
      value={one.answer ?? ''}
      onchange={({ currentTarget: list }) => change(list, one.answer ?? '', list.value as Answer, one.note)}
    >
      <option value="" disabled>{t('Not asked')}</option>
      <option value={yes}>{yes === 'agreed' ? t('Agreed') : t('Confirmed')}</option>
      <option value="no-answer">{t('No answer yet')}</option>
      <option value={no}>{t('Declined')}</option>
    </select>
    <input
      {disabled}
      aria-label={t('Note on {name}', { name })}
      placeholder={t('Note')}
      maxlength="2000"
      value={one.note}
      onchange={({ currentTarget: field }) => change(field, one.note, one.answer ?? 'no-answer', field.value)}
    />
  </div>
{/key}

<style>
  div {
    display: flex;
    gap: var(--space-2);
    width: 100%;
  }
  div select,
  div input[aria-label] {
    min-width: 0;
    min-height: 0;
    height: 1.875rem;
    padding-block: 0;
  }
  select {
    flex: none;
  }
  input {
    flex: 1;
    width: 0;
  }
</style>
