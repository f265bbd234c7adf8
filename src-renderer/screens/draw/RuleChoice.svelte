<!-- @component The two rules, each with the chances that it would give. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { isCertain } from '../../../src-shared/chances.ts';
  import type { ChanceRange, DrawSettings } from '../../../src-shared/routes/draw.ts';
  import { RULES } from '../../../src-shared/settings.ts';
  import type { Rule } from '../../../src-shared/settings.ts';
  import { counted } from '../../../src-shared/wording.ts';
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
      return asked && study.problems.length === 0 ? 'Working out the chances…' : 'The chances are not known yet.';
    const [lowest, highest] = [range.lowest, range.highest].map(percent);
    return isCertain(range.highest)
      ? `Lowest chance ${lowest}. ${counted(range.atHighest, 'person is', 'people are')} sure of a seat.`
      : `Lowest chance ${lowest}, highest ${highest}.`;
  }
</script>

<fieldset>
  <legend class="unseen">The rule of the draw</legend>
  {#each RULES as one (one)}
    <div class={{ picked: one === rule }}>
      <Choice label={RULE_WORDS[one].title} hint={RULE_WORDS[one].hint}>
        <input type="radio" name="rule" value={one} bind:group={rule} />
      </Choice>
      <p>{chances(study.result?.[one])}</p>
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
</style>
