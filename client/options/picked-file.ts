import { megabytes } from '../../contract/limits';
import { fileText } from '../../decoding/file-text';
import { t } from '../../locales/translate';
/** The text of a file that the user picked. Throws, before reading it, if it has more bytes than `limit`. */
export async function pickedText(file: File, limit: number): Promise<string> {
  if (file.size > limit)
    throw new Error(t('The file is larger than the limit of {limit}.', { limit: megabytes(limit) }));
  return fileText(new Uint8Array(await file.arrayBuffer()));
}
