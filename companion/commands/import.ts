import { plain } from '../clean-text';
import { changeHeadless } from '../link/known-offer';
import type { ImportRequest } from '../protocol/calls';
import { UsageError } from './usage';
import { readUserFile } from './user-input';

type ImportOptions = Partial<Record<'merge' | 'replace' | 'preview' | 'undo' | 'withPlugins', boolean>>;

async function requestFor(path: string | undefined, options: ImportOptions): Promise<ImportRequest> {
  if (options.undo) {
    if (path === undefined && Object.keys(options).length === 1) return { action: 'undo' };
    throw new UsageError('--undo takes back the latest import, and takes no file or other option.');
  }
  if (!path) throw new UsageError('Give one backup: sheaf import FILE');
  const { preview, replace, withPlugins = false } = options;
  const mode = replace ? 'replace' : 'merge';
  return { action: preview ? 'preview' : mode, file: await readUserFile(path), withPlugins };
}

export async function run(path: string | undefined, options: ImportOptions): Promise<void> {
  const request = await requestFor(path, options);
  const done = await changeHeadless((extension) => extension.call('importBackup', request));
  console.log(done.map(plain).join('\n'));
}
