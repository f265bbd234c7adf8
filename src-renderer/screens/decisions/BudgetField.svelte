<script lang="ts">
  import { LIMITS } from '../../../src-shared/limits.ts';

  let { value = $bindable() }: { value: number } = $props();
</script>

<label class="row">
  <strong>Number of alternates</strong>
  <input type="number" min="1" max={LIMITS.alternates} required bind:value />
</label>
