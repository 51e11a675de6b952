import { t } from '../../locales/translate';

export function SearchBox({ query, onSearch }: { query: string; onSearch: (text: string) => void }) {
  function submit(event: SubmitEvent) {
    event.preventDefault();
    const text = String(new FormData(event.target as HTMLFormElement).get('q')).trim();
    if (text) onSearch(text);
  }
  return (
    <form onSubmit={submit}>
      <input key={query} class="input" type="search" name="q" aria-label={t('Search')} defaultValue={query} />
    </form>
  );
}
