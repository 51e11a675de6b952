import { History } from 'lucide-preact';
import { useLayoutEffect } from 'preact/hooks';
import { general } from '../../../client/general';
import { watchOpenings } from '../../../client/memory/openings';
import { useCurrentMemoryRows, useFittingPages, useOpenedRows } from '../../../client/memory/recall';
import { memoryAddress } from '../../../client/memory/settings';
import type { Session } from '../../../client/search/session';
import { t } from '../../../locales/translate';
import { dayOf, openedText } from '../../ui/wording/memory-text';
import './MemoryViews.css';

/** It draws nothing: each row draws its own note. */
export function RowWatcher({ session }: { session: Session }) {
  useOpenedRows(session.progress.value.state?.rows ?? []);
  useLayoutEffect(() => watchOpenings(session), [session]);
  return null;
}

export function MemoryRowsWatcher({ session }: { session: Session }) {
  useCurrentMemoryRows(session);
  return null;
}

/** It has no site icons, as fetching one would tell a server what is remembered. */
export function MemoryCard({ query }: { query: string }) {
  const pages = useFittingPages(query);
  if (pages.length === 0) return null;
  const target = general.value.openInNewTab ? '_blank' : undefined;
  return (
    <section class="card memory-card" data-card="memory" aria-label={t('From your memory')}>
      <h2>
        <History size={15} aria-hidden="true" />
        {t('From your memory')}
        <a href={memoryAddress('trail')}>{t('Trail')}</a>
      </h2>
      {pages.map((page) => (
        <div key={page.id}>
          <a class="memory-title one-line" dir="auto" href={page.url} target={target} rel="noreferrer">
            {page.title || page.url}
          </a>
          <p dir="auto">{page.snippet}</p>
          <div class="faint memory-facts">
            <span class="one-line" title={openedText(page)}>
              {new URL(page.url).hostname} · {dayOf(page.at)}
            </span>
            {page.hasText && <a href={memoryAddress(page.id)}>{t('Kept text')}</a>}
          </div>
        </div>
      ))}
    </section>
  );
}
