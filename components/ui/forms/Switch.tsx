import { useLayoutEffect, useState } from 'preact/hooks';

interface Props {
  id?: string;
  label?: string;
  describedBy?: string;
  role?: 'switch' | 'checkbox';
  on: boolean;
  /** Resolves to whether the change was saved. */
  onChange: (on: boolean) => Promise<boolean>;
}

/** Moves at once, and back again if the change is not saved. */
export function Switch({ id, label, describedBy, role = 'switch', on, onChange }: Props) {
  const [shown, setShown] = useState(on);
  useLayoutEffect(() => setShown(on), [on]);

  async function change(wanted: boolean) {
    setShown(wanted);
    if (!(await onChange(wanted))) setShown(on);
  }

  return (
    <input
      id={id}
      type="checkbox"
      role={role}
      class="switch"
      aria-label={label}
      aria-describedby={describedBy}
      checked={shown}
      aria-checked={shown}
      onChange={(event) => change(event.currentTarget.checked)}
    />
  );
}
