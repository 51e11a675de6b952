import { ChevronLeft, ChevronRight, X } from 'lucide-preact';
import { useState } from 'preact/hooks';
import type { Row } from '../../../contract/search';
import { t } from '../../../locales/translate';
import { webUrl } from '../../../urls/hosts';
import { useModal } from '../../ui/use-modal';
import { dimensionsOf, factsOf, siteOf } from '../../ui/wording/row-text';
import type { RowSetting } from '../results/row-setting';
import { isPictureAddress } from './Thumbnail';
import './ImageViewer.css';

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, j: 1, ArrowLeft: -1, ArrowUp: -1, k: -1 };

interface Props {
  rows: Row[];
  id: number;
  setting: RowSetting;
  onClose: () => void;
}

export function ImageViewer({ rows, id, setting, onClose }: Props) {
  const [loaded, setLoaded] = useState<string>();
  const { dialog, close } = useModal(() => {
    onClose();
    document.querySelector<HTMLElement>(`[data-row="${id}"] [data-stop]`)?.focus();
  });
  const index = rows.findIndex((one) => one.id === id);
  const row = rows[index];
  if (!row) return null;

  function move(step: number) {
    const next = rows[index + step];
    if (next) setting.onView(next);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(step);
  }

  const { imageUrl, thumbnail } = row;
  const target = setting.newTab ? '_blank' : undefined;
  const full = isPictureAddress(imageUrl) ? imageUrl : undefined;
  const foundBy = row.engines.map((engine) => setting.names[engine] ?? engine).join(', ');
  return (
    <dialog class="viewer" aria-label={t('Image viewer')} onKeyDown={onKeyDown} {...dialog}>
      {/* The thumbnail stands in until the full picture has come, and for good if it does not. */}
      <div class="viewer-stage" key={id} role="img" aria-label={row.title}>
        {isPictureAddress(thumbnail) && !(full && loaded === full) && (
          <img referrerpolicy="no-referrer" alt="" src={thumbnail} />
        )}
        {full && (
          <img referrerpolicy="no-referrer" alt="" src={full} hidden={loaded !== full} onLoad={() => setLoaded(full)} />
        )}
      </div>
      <div class="viewer-about" aria-live="polite">
        <h2 dir="auto">{row.title}</h2>
        {row.snippet && <p dir="auto">{row.snippet}</p>}
        <p class="faint">
          {[row.source || siteOf(row).host, dimensionsOf(row), ...factsOf(row)].filter(Boolean).join(' · ')}
        </p>
        <p class="faint">{t('Found by {engines}', { engines: foundBy })}</p>
        <div class="viewer-links">
          <a class="button primary" href={row.url} target={target} rel="noreferrer">
            {t('Visit page')}
          </a>
          {full && webUrl(full) && (
            <a class="button" href={full} target="_blank" rel="noreferrer">
              {t('Open image')}
            </a>
          )}
        </div>
      </div>
      <div class="viewer-bar">
        <button type="button" class="icon-button" aria-label={t('Previous image')} onClick={() => move(-1)}>
          <ChevronLeft size={20} />
        </button>
        <span class="faint">{t('{place} of {count}', { place: index + 1, count: rows.length })}</span>
        <button type="button" class="icon-button" aria-label={t('Next image')} onClick={() => move(1)}>
          <ChevronRight size={20} />
        </button>
        <button type="button" class="icon-button" aria-label={t('Close')} onClick={close}>
          <X size={20} />
        </button>
      </div>
    </dialog>
  );
}
