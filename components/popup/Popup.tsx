import { useState } from 'preact/hooks';
import { Results } from '../results/Results';
import { openSession, type Session } from '../results/session';
import { SearchBox } from '../search-box/SearchBox';

export function Popup({ openTab }: { openTab: (url: string) => void }) {
  const [session, setSession] = useState<Session>();
  function search(q: string) {
    session?.close();
    setSession(openSession(crypto.randomUUID(), { q }, openTab));
  }
  return (
    <>
      <SearchBox query={session?.params.q ?? ''} onSearch={search} />
      {session && <Results key={session.id} session={session} />}
    </>
  );
}
