import { useSignal } from '@preact/signals';
import { Search, X } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { usePreconnect, useWakeWorker } from '../../../client/box/use-preconnect';
import { useSuggestions } from '../../../client/box/use-suggestions';
import type { Scope } from '../../../contract/local';
import type { SearchParams, Suggestion } from '../../../contract/search';
import { t } from '../../../locales/translate';
import { SuggestionList } from './SuggestionList';
import './SearchBox.css';

/** What browsers report for a key that an input method took, even just after it stopped composing. */
const INPUT_METHOD_KEY = 229;

interface Props {
  /** The search on show. The box goes back to its text whenever it changes, and takes the focus if there is none. */
  params?: SearchParams;
  /** What the text will be searched with. */
  scope: Scope;
  onSearch: (text: string) => void;
  /** The down arrow was pressed with no suggestion to go to. */
  onLeave: () => void;
}

interface BoxState {
  typed: string;
  /** Suggestions are wanted. */
  open: boolean;
  selectedText?: string;
}

export function SearchBox({ params, scope, onSearch, onLeave }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const state = useSignal<BoxState>({ typed: params?.q ?? '', open: false });
  const { typed, open, selectedText } = state.value;
  const composing = useRef(false);
  const { suggestions, forget } = useSuggestions(open ? typed : undefined, scope);
  useWakeWorker(params, open);
  usePreconnect(open ? typed : undefined, scope);
  const selected = suggestions.findIndex(({ text }) => text === selectedText);
  const chosen = suggestions[selected];
  const listed = suggestions.length > 0;

  function setText(text: string, suggest: boolean) {
    state.value = { typed: text, open: suggest };
  }

  useLayoutEffect(() => {
    setText(params?.q ?? '', false);
    if (!params) input.current?.focus();
  }, [params]);

  function search(text: string) {
    if (!text.trim()) return;
    setText(text, false);
    onSearch(text.trim());
  }

  /** A bang is only completed: there may be more to type. */
  function pick({ kind, text }: Suggestion) {
    if (kind === 'bang') setText(`${text.trimEnd()} `, false);
    else search(text);
  }

  function move(step: number) {
    const places = suggestions.length + 1;
    state.value = { typed, open, selectedText: suggestions[((selected + 1 + step + places) % places) - 1]?.text };
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.isComposing || event.keyCode === INPUT_METHOD_KEY) return;
    const { key, shiftKey } = event;

    const completion = chosen ?? suggestions.find(({ kind }) => kind === 'bang');
    if (key === 'ArrowDown' && listed) move(1);
    else if (key === 'ArrowDown' && !typed && !open) setText('', true);
    else if (key === 'ArrowDown') onLeave();
    else if (key === 'ArrowUp' && listed) move(-1);
    else if (key === 'Enter' && chosen) pick(chosen);
    else if (key === 'Tab' && !shiftKey && completion) setText(`${completion.text.trimEnd()} `, true);
    else if (key === 'Delete' && shiftKey && chosen?.kind === 'recent') void forget(chosen);
    else if (key === 'Escape' && listed) setText(typed, false);
    else return;
    event.preventDefault();
  }

  function onSubmit(event: Event) {
    event.preventDefault();
    if (!composing.current) search(input.current?.value ?? '');
  }

  /** Back and Forward set the text and move the focus before the box is drawn again, so this reads the text anew. */
  function onBlur() {
    const latest = state.value;
    setText(chosen && latest.selectedText ? chosen.text : latest.typed, false);
  }

  function clear() {
    setText('', true);
    input.current?.focus();
  }

  const combobox = {
    role: 'combobox',
    // Preact's types allow that role only beside this attribute.
    list: undefined,
    'aria-autocomplete': 'list',
    'aria-expanded': listed,
    'aria-controls': listed ? 'suggestions' : undefined,
    'aria-activedescendant': chosen && `suggestion-${selected}`,
  } as const;

  return (
    <search class="search-box">
      <form onSubmit={onSubmit}>
        <input
          ref={input}
          type="search"
          {...combobox}
          dir="auto"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          placeholder={t('Search the web')}
          aria-label={t('Search')}
          value={chosen?.text ?? typed}
          onInput={(event) => setText(event.currentTarget.value, true)}
          onCompositionStart={() => (composing.current = true)}
          onCompositionEnd={() => (composing.current = false)}
          onKeyDown={onKeyDown}
          onClick={() => typed || setText('', true)}
          onBlur={onBlur}
        />
        {typed && (
          <button type="button" class="icon-button" aria-label={t('Clear')} onClick={clear}>
            <X size={18} />
          </button>
        )}
        <button type="submit" class="icon-button" aria-label={t('Search')}>
          <Search size={18} />
        </button>
      </form>
      {listed && <SuggestionList suggestions={suggestions} selected={selected} onPick={pick} onForget={forget} />}
    </search>
  );
}
