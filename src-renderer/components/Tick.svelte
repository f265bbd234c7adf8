<!-- @component A tick box in a table, which goes back to how it was if its change is refused. -->
<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    tabindex: number;
    disabled?: boolean;
    onchange: (checked: boolean) => Promise<void>;
  }

  const { label, checked, tabindex, disabled = false, onchange }: Props = $props();

  async function change(box: HTMLInputElement): Promise<void> {
    try {
      await onchange(box.checked);
    } catch (thrown) {
      box.checked = checked;
      throw thrown;
    }
  }
</script>

<label>
  <input
    type="checkbox"
    aria-label={label}
    aria-keyshortcuts="ArrowUp ArrowDown"
    {checked}
    {tabindex}
    {disabled}
    onchange={(event) => change(event.currentTarget)}
  />
</label>

<style>
  label {
    display: flex;
    align-items: center;
    height: 1.75rem;
    cursor: pointer;
  }
</style>
