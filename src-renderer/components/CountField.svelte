<!-- @component A labelled box for a number of people, from 1 to `most`. Its value is null while it is empty. -->
<script lang="ts">
  let { label, most, value = $bindable() }: { label: string; most: number; value: number | null } = $props();
</script>

<label class="row">
  <strong>{label}</strong>
  <input type="number" min="1" max={most} required bind:value />
</label>
