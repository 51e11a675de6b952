import { Download } from 'lucide-preact';
import { useState } from 'preact/hooks';
import { setCap } from '../../../client/memory/changes';
import { readMemory, useMemoryRead } from '../../../client/memory/recall';
import { isPrivateWindow, memoryAddress, memorySettings } from '../../../client/memory/settings';
import { exportMemory, importMemory } from '../../../client/memory/transfer';
import { t } from '../../../locales/translate';
import { ChoiceRow } from '../../ui/forms/ChoiceRow';
import { FileButton } from '../../ui/forms/FileButton';
import { Group } from '../../ui/forms/Group';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { singleClick } from '../../ui/single-click';
import { ExcludedSites } from './ExcludedSites';
import { Forgetting, forgetEverything } from './Forgetting';
import { MemorySwitches } from './MemorySwitches';

const CAPS = [100, 250, 500, 1000, 2000, 5000];

const sizeText = (megabytes: number) =>
  megabytes >= 1000 ? `${Number((megabytes / 1000).toFixed(2))} GB` : `${Number(megabytes.toFixed(1))} MB`;

function EraseOffer() {
  const { attempt, problem } = useAttempt();
  return (
    <div class="option-line" role="status">
      <span class="grow">{t('Nothing more is kept. What was kept is still here.')}</span>
      <button type="button" class="button" onClick={singleClick(() => attempt(forgetEverything))}>
        {t('Erase it')}
      </button>
      <Problem text={problem} />
    </div>
  );
}

function Size() {
  const { value, problem } = useMemoryRead(() => readMemory('size', null), []);
  const { pages = 0, texts = 0, bytes = 0 } = value ?? {};
  return (
    <div>
      {value &&
        t('Pages: {pages}. With text: {texts}. On disk: {size}.', { pages, texts, size: sizeText(bytes / 1e6) })}
      <Problem text={problem} />
    </div>
  );
}

function Files({ isInUse }: { isInUse: boolean }) {
  const { attempt, problem, busy } = useAttempt();
  const [done, setDone] = useState('');
  function start(work: () => Promise<string>) {
    setDone('');
    if (!busy) void attempt(async () => setDone(await work()));
  }
  const take = async (file: File) => t('Pages imported: {count}.', { count: await importMemory(file) });
  const rebuild = () => readMemory('rebuildIndex', null).then(() => t('The index was rebuilt.'));
  return (
    <div class="option-stack">
      <div class="option-line">
        <button type="button" class="button" onClick={() => start(() => exportMemory().then(() => ''))}>
          <Download size={15} aria-hidden="true" />
          {t('Export memory')}
        </button>
        <FileButton label={t('Import memory')} onPick={([file]) => start(() => take(file))} />
        {isInUse && (
          <button type="button" class="button quiet" onClick={() => start(rebuild)}>
            {t('Rebuild the index')}
          </button>
        )}
        <span class="faint" role="status">
          {busy ? t('Working…') : done}
        </span>
      </div>
      <Problem text={problem} />
    </div>
  );
}

export function MemorySection() {
  const settings = memorySettings.value;
  if (isPrivateWindow()) return <p>{t('Memory is not used in a private window.')}</p>;
  if (!settings) return null;
  const { keepsResults, isInUse, capMegabytes, excluded } = settings;
  const caps = [...new Set([...CAPS, capMegabytes])].map((cap) => [String(cap), sizeText(cap)] as const);
  return (
    <>
      <Group
        title={t('What is kept')}
        about={t('Search it under Mine, or with !memory. It stays in this browser, and private windows add nothing.')}
      >
        <MemorySwitches />
        {isInUse && !keepsResults && <EraseOffer />}
        <div class="option-line">
          {isInUse && <a href={memoryAddress('trail')}>{t('Trail')}</a>}
          <a href={memoryAddress('collections')}>{t('Collections')}</a>
        </div>
      </Group>
      {isInUse && <Forgetting />}
      <ExcludedSites sites={excluded} />
      <Group title={t('Storage')}>
        {isInUse && <Size />}
        <ChoiceRow
          label={t('Largest size')}
          hint={t('Beyond it, the oldest text is dropped. Results stay, and so does all that you saved.')}
          choices={new Map(caps)}
          value={String(capMegabytes)}
          onChange={(cap) => setCap(Number(cap))}
        />
        <Files isInUse={isInUse} />
      </Group>
    </>
  );
}
