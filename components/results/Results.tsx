import { useWatched } from '../shared/watched';
import type { Session } from './session';

export function Results({ session }: { session: Session }) {
  const { state, refusal, busy } = useWatched(session.progress);
  return (
    <main aria-busy={busy}>
      {refusal && <p role="alert">{refusal.message}</p>}
      <ul>
        {state?.engines.map((engine) => (
          <li key={engine.id} data-engine={engine.id} data-outcome={engine.outcome}>
            {engine.name} {engine.count} {engine.message}
          </li>
        ))}
      </ul>
      {state?.rows.map((row) => (
        <article key={row.id} data-engines={row.engines.join(' ')}>
          <a data-title href={row.url} dir="auto">
            {row.title}
          </a>
          <p data-snippet>{row.snippet}</p>
        </article>
      ))}
    </main>
  );
}
