import { readFileSync } from 'node:fs';
import { messageOf } from '../../contract/outcome';
import { fileText } from '../../decoding/file-text';
import { writtenJson } from '../../decoding/written-json';
import { fullPath } from '../places';
import type { MachineReport } from '../protocol/calls';

export const snowConfigPath = () => fullPath('~/.snow/proxy-config.json');

/** Returns undefined if there is no such file. */
export function readSnowChoices(path = snowConfigPath()): MachineReport['snow'] {
  try {
    const config = writtenJson(fileText(readFileSync(path)));
    if (typeof config !== 'object' || !config || Array.isArray(config)) throw new Error('it does not hold an object.');
    const { searchEngine, enabled, port } = config as Record<string, unknown>;
    const engine = (typeof searchEngine === 'string' && searchEngine.trim()) || undefined;
    if (String(enabled).toLowerCase() !== 'true') return { engine };
    const number = /^\s*\d+\s*$/.test(String(port)) ? Number(port) : 0;
    if (number < 1 || number > 65_535)
      throw new Error(`"port" is ${JSON.stringify(port)}, not a number from 1 to 65535.`);
    return { engine, proxy: `http://127.0.0.1:${number}` };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    return { error: `${path} cannot be used: ${messageOf(error)}` };
  }
}
