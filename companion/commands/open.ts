import { parseArgs } from 'node:util';
import { openWindow } from '../browser/open-window';
import { keptProfile } from '../places';

export async function run(args: string[]): Promise<void> {
  parseArgs({ args });
  await openWindow({ profile: keptProfile(), args: [] });
}
