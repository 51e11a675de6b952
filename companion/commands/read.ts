import { printableJson } from '../clean-text';
import { type FetchRequest, fetchedText, fetchPage } from '../passages/fetch-page';
import { Reader } from '../read/reader';
import { onStopSignal } from '../stop-signals';
import { type AccessOptions, readAllowance } from './access-options';
import { UsageError } from './usage';

interface ReadOptions extends AccessOptions, Omit<FetchRequest, 'url'> {
  json?: boolean;
}

export async function run(url: string, options: ReadOptions): Promise<void> {
  const { query, outline, offset, json } = options;
  // A terminal gets the whole page, unless it asks for passages.
  const { maxLength = query ? undefined : Infinity } = options;
  if (!url.trim()) throw new UsageError('Give one address: sheaf read URL');
  const reader = new Reader(readAllowance(options));
  onStopSignal(() => reader.close());
  try {
    const part = await fetchPage(reader, { url, query, outline, offset, maxLength });
    console.log(json ? printableJson(part) : fetchedText(part));
  } finally {
    await reader.close();
  }
}
