<!-- @component The two rules, each with the chances that it would give. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { isCertain } from '../../../src-shared/chances.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { ChanceRange, DrawSettings } from '../../../src-shared/routes/draw.ts';
  import { RULES } from '../../../src-shared/settings.ts';
  import type { Rule } from '../../../src-shared/settings.ts';
  import Choice from '../../components/Choice.svelte';
  import { keepCurrent } from '../../study.svelte.ts';
  import { percent } from '../../wording.ts';
  import { RULE_WORDS } from './draw-words.ts';

  interface Props {
    assemblyId: string;
    /** Null while the form is incomplete. */
    asked: Pick<DrawSettings, 'size' | 'quotas'> | null;
    rule: Rule;
  }

  let { assemblyId, asked, rule = $bindable() }: Props = $props();
  const study = untrack(() => keepCurrent('rules', assemblyId, () => asked && { settings: asked }));

  function chances(range?: ChanceRange): string {
    if (!range)
      return asked && study.problems.length === 0 ? t('Working out the chances…') : t('The chances are not known yet.');
    const [lowest, highest] = [range.lowest, range.highest].map(percent);
    return isCertain(range.highest)
      ? t('Lowest chance {lowest}. {sure, plural, one {# person is} other {# people are}} sure of a seat.', {
          lowest,
          sure: range.atHighest,
        })
      : t('Lowest chance {lowest}, highest {highest}.', { lowest, highest });
  }
</script>

<fieldset>
  <legend class="unseen">{t('The rule of the draw')}</legend>
  {#each RULES as one (one)}
    <div class={{ picked: one === rule }}>
      <Choice label={say(RULE_WORDS[one].title)} hint={say(RULE_WORDS[one].hint)}>
        <input type="radio" name="rule" value={one} bind:group={rule} />
      </Choice>
      <p class={{ quiet: !study.result }}>
        {chances(study.result?.[one])}
        {#if study.result?.[one]?.atLowest}<span class="hint">
            {t('{count, plural, one {# person has} other {# people have}} that lowest chance.', {
              count: study.result[one].atLowest,
            })}
          </span>{/if}
      </p>
    </div>
  {/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }

  div {
    padding: var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .picked {
    border-color: var(--accent);
  }

  p {
    margin: var(--space-1) 0 0 1.625rem;
    font-weight: 600;
  }

  .quiet {
    font-weight: inherit;
  }

  p .hint {
    display: block;
    font-weight: 400;
  }
</style>
