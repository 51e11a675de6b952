import type { ComponentChildren } from 'preact';

interface Props {
  checked: boolean;
  onChange: (checked: boolean) => unknown;
  class?: string;
  children: ComponentChildren;
}

export function Checkbox({ checked, onChange, class: className, children }: Props) {
  return (
    <label class={className}>
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {children}
    </label>
  );
}
