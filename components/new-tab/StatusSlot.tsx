import type { Progress, Session } from '../results/session';
import { lazyView } from '../shared/lazy-view';
import { useWatched, watched } from '../shared/watched';

const StatusLine = lazyView(async () => (await import('../status-line/StatusLine')).StatusLine);

const noSearch = watched<Progress>({ busy: false });

export function StatusSlot({ session }: { session?: Session }) {
  const { state } = useWatched(session?.progress ?? noSearch);
  return <StatusLine search={state} params={session?.params} />;
}
