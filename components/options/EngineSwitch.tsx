import { useLayoutEffect, useState } from 'preact/hooks';
import type { EngineInfo } from '../../engines/contract/engine';
import { type Choices, engineOptions, saveChoices } from '../../settings/engine-choices';
import { accessFor } from './engine-access';
import { askFor } from './use-access';

interface Props {
  id: string;
  engine: EngineInfo;
  choices: Choices | undefined;
  attempt: (work: () => unknown) => Promise<boolean>;
}

/** Switching an engine on also asks the browser for what it needs. */
export function EngineSwitch({ id, engine, choices, attempt }: Props) {
  const { enabled } = engineOptions(engine, choices);
  const [on, setOn] = useState(enabled);
  useLayoutEffect(() => setOn(enabled), [enabled]);

  async function change(wanted: boolean) {
    setOn(wanted);
    if (wanted) askFor(accessFor(engine, choices));
    if (!(await attempt(() => saveChoices(engine.id, { enabled: wanted })))) setOn(enabled);
  }

  return (
    <input
      id={id}
      type="checkbox"
      role="switch"
      class="switch"
      checked={on}
      aria-checked={on}
      onChange={(event) => change(event.currentTarget.checked)}
    />
  );
}
