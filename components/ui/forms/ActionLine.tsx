import type { ComponentChildren } from 'preact';

interface Props {
  /** The button's label. With no `onClick` there is no button. */
  action: string;
  onClick: (() => unknown) | undefined;
  class?: string;
  role?: 'alert';
  children: ComponentChildren;
}

/** A sentence, and the one button that acts on it. */
export function ActionLine({ action, onClick, class: look = 'notice', role, children }: Props) {
  return (
    <p class={`${look} option-line`} role={role}>
      <span class="grow">{children}</span>
      {onClick && (
        <button type="button" class="button small" onClick={onClick}>
          {action}
        </button>
      )}
    </p>
  );
}
