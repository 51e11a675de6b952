import { accessFor, allAccess, askFor } from '../../../client/access';
import type { EngineInfo } from '../../../contract/engine';

interface Props {
  legend: string;
  engines: readonly EngineInfo[];
  ticked?: readonly string[];
}

export function EngineBoxes({ legend, engines, ticked }: Props) {
  return (
    <fieldset class="field-choices">
      <legend>{legend}</legend>
      {engines.map(({ id, name }) => (
        <label key={id}>
          <input type="checkbox" name="engines" value={id} defaultChecked={ticked?.includes(id)} />
          {name}
        </label>
      ))}
    </fieldset>
  );
}

/** Asks the browser for what the ticked engines need, and returns their ids. Call it before any `await` on submit. */
export function askForTicked(form: FormData, engines: readonly EngineInfo[]): string[] {
  const ids = form.getAll('engines').map(String);
  askFor(allAccess(engines.filter(({ id }) => ids.includes(id)).map((engine) => accessFor(engine))));
  return ids;
}
