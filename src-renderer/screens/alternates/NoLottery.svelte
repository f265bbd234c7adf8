<!-- @component What a robust panel costs. It goes wherever one is offered. -->
<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import Callout from '../../components/Callout.svelte';
  import Sentence from '../../components/Sentence.svelte';
</script>

<Callout tone="warning">
  <Sentence
    of={msg(
      '<b>A robust panel gives up the equal chances of a lottery.</b> It favours people who look reliable, so someone with a high risk of dropping out may have no chance of a seat. The report will say so.',
    )}
  />
</Callout>
