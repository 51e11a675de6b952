import { useEffect, useState } from 'preact/hooks';
import { watchAccess } from '../../permissions/access';
import { hasModelAccess, requestModelAccess } from '../../permissions/model';
import { saveValues } from '../../settings/field-values';
import { MODEL_OWNER } from '../../settings/model';

export { MODEL_FIELDS, MODEL_OWNER } from '../../settings/model';

/** Where each program listens unless it is told otherwise. */
export const PRESETS = {
  Ollama: 'http://127.0.0.1:11434/v1',
  'LM Studio': 'http://127.0.0.1:1234/v1',
  'llama.cpp': 'http://127.0.0.1:8080/v1',
};

export const saveModelName = (name: string) => saveValues(MODEL_OWNER, { name });

/** Call it before any `await` in a click's handler. Throws if the user declines. */
export async function allowModel(address: URL): Promise<void> {
  if (!(await requestModelAccess(address)))
    throw new Error('Sheaf cannot reach the model without the browser’s permission.');
}

export function useLacksModelAccess(address: URL | undefined): boolean {
  const [lacks, setLacks] = useState(false);
  useEffect(() => {
    const check = async () => setLacks(address !== undefined && !(await hasModelAccess(address).catch(() => false)));
    void check();
    return watchAccess(check);
  }, [address?.hostname]);
  return lacks;
}
