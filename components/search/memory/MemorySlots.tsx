import { isMemoryInUse, isMemoryOn, memoryAddress, openedRows } from '../../../client/memory/settings';
import type { Session } from '../../../client/search/session';
import { asksMemory, MEMORY_ENGINE, type Remembered } from '../../../contract/memory';
import type { Row } from '../../../contract/search';
import { t } from '../../../locales/translate';
import { lazyView } from '../../ui/lazy-view';
import { openedText } from '../../ui/wording/memory-text';
import { SideSlot } from '../answers/CardSlot';

const RowWatcher = lazyView(async () => (await import('./MemoryViews')).RowWatcher);
const MemoryRowsWatcher = lazyView(async () => (await import('./MemoryViews')).MemoryRowsWatcher);
const MemoryCard = lazyView(async () => (await import('./MemoryViews')).MemoryCard);

/** Notes the rows that the user opens, looks up those that were opened before, and keeps memory's own rows current. */
export function MemorySlot({ session }: { session: Session }) {
  const { state } = session.progress.value;
  return (
    <>
      {(isMemoryOn() || (isMemoryInUse() && state?.local)) && <RowWatcher session={session} />}
      {state && asksMemory(state) && <MemoryRowsWatcher session={session} />}
    </>
  );
}

export function MemoryCardSlot({ session, rowsMayMove }: { session: Session; rowsMayMove: () => boolean }) {
  const { state } = session.progress.value;
  if (!isMemoryOn() || state?.type !== 'web' || state.local || state.pluginAnswers === 'command') return null;
  return (
    <SideSlot rowsMayMove={rowsMayMove}>
      <MemoryCard query={state.query} />
    </SideSlot>
  );
}

export const openingOf = ({ url }: Row) => openedRows.value.get(url);

export function OpenedNote({ row, opened }: { row: Row; opened: Remembered }) {
  const text = openedText(opened);
  return (
    <>
      <span class="result-opened one-line" title={text}>
        {text}
      </span>
      {opened.hasText && row.engines.includes(MEMORY_ENGINE) && (
        <a class="result-kept" href={memoryAddress(opened.id)} target="_blank" rel="noreferrer">
          {t('Kept text')}
        </a>
      )}
    </>
  );
}
