import type { ComponentProps } from 'preact';

type Props = ComponentProps<'input'> & { label: string; wide?: boolean };

/** An input of an `AddForm`, under its label. */
export function LabelledInput({ label, wide, ...input }: Props) {
  return (
    <label class={wide ? 'wide' : undefined}>
      {label}
      <input class="input" {...input} />
    </label>
  );
}
