import { useRef } from 'preact/hooks';
import type { SearchState } from '../../search/types';
import { lazyView } from '../shared/lazy-view';

const SubjectCard = lazyView(async () => (await import('../answers/SubjectCard')).SubjectCard);

/** In a single column the card goes above the rows, unless it comes when they may no longer move. */
export function CardSlot({ search, lang, holding }: { search: SearchState; lang?: string; holding: boolean }) {
  const slot = useRef<HTMLDivElement>(null);
  const late = useRef(false);
  late.current ||= holding && !slot.current?.firstChild;
  return (
    <div ref={slot} class={late.current ? 'card-slot late' : 'card-slot'}>
      <SubjectCard search={search} lang={lang} />
    </div>
  );
}
