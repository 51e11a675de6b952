import { Results } from '../results/Results';
import { SearchBox } from '../search-box/SearchBox';
import { useWatched } from '../shared/watched';
import { Welcome } from '../welcome/Welcome';
import type { Navigation } from './navigation';

export function NewTab({ navigation }: { navigation: Navigation }) {
  const session = useWatched(navigation.session);
  return (
    <>
      <SearchBox query={session?.params.q ?? ''} onSearch={(q) => navigation.search({ ...session?.params, q })} />
      {session ? <Results key={session.id} session={session} /> : <Welcome />}
    </>
  );
}
