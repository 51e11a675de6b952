import { checkEngine } from '../../messages/health';
import { loadCatalogue } from './catalogue';
import { saveHealth } from './health';
import { searchOnce } from './searches';

/** Words that any engine of the type should know. */
const QUERIES: Record<string, string> = { code: 'javascript', discussions: 'programming' };
const USUAL_QUERY = 'water';

export function startEngineChecks(): void {
  checkEngine.handle(async (id) => {
    const type = (await loadCatalogue()).engines.find((engine) => engine.id === id)?.types[0] ?? '';
    const params = { q: Object.hasOwn(QUERIES, type) ? String(QUERIES[type]) : USUAL_QUERY, engines: [id] };
    const event = await searchOnce(params, { signal: new AbortController().signal });
    const status = event.kind === 'state' && event.state.engines[0];
    if (!status) throw new Error(event.kind === 'refused' ? event.refusal.message : 'The engine was not run.');
    await saveHealth();
    return status;
  });
}
