<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import Callout from '../../components/Callout.svelte';
  import Sentence from '../../components/Sentence.svelte';
</script>

<Callout tone="warning">
  <Sentence
    of={msg(
      '<b>This panel was chosen for robustness, not drawn by fair lot.</b> That gives up the equal chances of a lottery, and favours people who look reliable: a volunteer with a high estimated risk of dropping out may have had no chance of a seat.',
    )}
  />
</Callout>
