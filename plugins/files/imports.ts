import { LIMITS } from '../../contract/limits';
import { fileText } from '../../decoding/file-text';
import { importStem, isScript, resolveImport } from './layout';

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.[^'"\n]*)['"]/g;

/** A script past the limit is refused later, so it need not be read. */
export const mayImport = (path: string, size: number) => isScript(path) && size <= LIMITS.pluginBytes;

/**
 * The files that a script imports, as the sandbox will find them. `pathsFor` gives the files that an import of a path
 * may mean, so that a disk need not be listed. It is never asked for a path above the top folder.
 */
export function importedPaths(from: string, script: Uint8Array, pathsFor: (stem: string) => string[]): string[] {
  return [...fileText(script).matchAll(RELATIVE_IMPORT)].flatMap(([, specifier = '']) => {
    const stem = importStem(from, specifier);
    return stem === undefined ? [] : (resolveImport(from, specifier, pathsFor(stem)) ?? []);
  });
}
