import type { ComponentChildren } from 'preact';
import { Problem } from './Problem';
import { useAttempt } from './use-attempt';
import './AddForm.css';

export type Entered = (name: string) => string;

interface Props {
  label: string;
  submit: string;
  /** What it throws is shown, and the form keeps what was typed. */
  onSubmit: (entered: Entered, all: FormData) => Promise<unknown>;
  children: ComponentChildren;
}

/** The inputs that add one entry to a list. */
export function AddForm({ label, submit, onSubmit, children }: Props) {
  const { attempt, problem, busy } = useAttempt();

  async function send(event: Event) {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const all = new FormData(form);
    if (busy || !(await attempt(() => onSubmit((name) => String(all.get(name) ?? '').trim(), all)))) return;
    // Not `reset`: a choice from a menu stays for the next entry.
    for (const input of form.querySelectorAll('input')) {
      if (input.type === 'checkbox') input.checked = false;
      else input.value = '';
    }
  }

  return (
    <form class="add-form" aria-label={label} autocomplete="off" onSubmit={send}>
      {children}
      <button type="submit" class="button" aria-disabled={busy}>
        {submit}
      </button>
      <Problem text={problem} />
    </form>
  );
}
