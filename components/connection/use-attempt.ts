import { useState } from 'preact/hooks';
import { messageOf } from '../../engines/contract/outcome';

/** Runs an action, and keeps the message of its latest failure for the view to show. */
export function useAttempt(): [error: string, attempt: (action: () => Promise<unknown>) => Promise<void>] {
  const [error, setError] = useState('');
  async function attempt(action: () => Promise<unknown>): Promise<void> {
    setError('');
    await action().catch((failure) => setError(messageOf(failure)));
  }
  return [error, attempt];
}
