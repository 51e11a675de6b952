import { plain } from '../clean-text';
import { changeHeadless } from '../link/known-offer';
import type { EngineSetup } from '../protocol/calls';
import { shellWord } from '../shell-word';
import { UsageError } from './usage';
import { readSecret } from './user-input';

type Setting = EngineSetup['settings'][number];

function find(id: string, all: EngineSetup[]): EngineSetup {
  const engine = all.find((known) => known.id === id) ?? all.find((known) => known.id === id.toLowerCase());
  if (!engine) throw new Error(`There is no engine with the id "${plain(id)}". "sheaf engines" lists them.`);
  return engine;
}

function commandFor({ id }: EngineSetup, { key, isSecret }: Setting): string {
  const words = [id, key].map(shellWord).join(' ');
  return isSecret ? `sheaf key ${words}` : `sheaf set ${words}=…`;
}

function engineLines(some: EngineSetup[]): string[] {
  const width = Math.max(...some.map(({ id }) => plain(id).length));
  return some.map((engine) => {
    const missing = engine.settings.find(({ isMissing }) => isMissing);
    const role = engine.reserve && !engine.enabled ? ', a reserve' : '';
    const about = `${engine.name} (${engine.types.join(', ')})${role}${missing ? `. Needs: ${commandFor(engine, missing)}` : ''}`;
    return `${engine.enabled ? 'on ' : 'off'}  ${plain(engine.id).padEnd(width)}  ${plain(about)}`;
  });
}

function settingLine({ key, label, isSet, value = 'set, and not shown' }: Setting): string {
  return `     ${plain(`${key} (${label}): ${isSet ? value : 'not set'}`)}`;
}

/** Switches the engine on once it has every setting that it needs, and off when a key that it needs is removed. */
async function changeOne(id: string, read: (engine: EngineSetup) => Promise<Record<string, string>>): Promise<void> {
  const engine = await changeHeadless(async (extension) => {
    const before = find(id, await extension.call('setUpEngines', []));
    const values = await read(before);
    const missing = before.settings.filter(({ isMissing }) => isMissing);
    const isNowReady = missing.length > 0 && missing.every(({ key }) => values[key]);
    const losesNeed = before.settings.some(({ key, isSecret }) => isSecret && values[key] === '');
    const changed = await extension.call('setUpEngines', [{ id: before.id, values, enabled: isNowReady || undefined }]);
    const after = find(before.id, changed);
    if (!losesNeed || !after.settings.some(({ isMissing }) => isMissing)) return after;
    return find(before.id, await extension.call('setUpEngines', [{ id: before.id, enabled: false }]));
  });
  console.log([...engineLines([engine]), ...engine.settings.map(settingLine)].join('\n'));
}

export async function engines({
  on = [],
  off = [],
  reserve = [],
}: Partial<Record<'on' | 'off' | 'reserve', string[]>>): Promise<void> {
  const named = [
    ...on.map((id) => ({ id, enabled: true })),
    ...off.map((id) => ({ id, enabled: false, reserve: false })),
    ...reserve.map((id) => ({ id, enabled: false, reserve: true })),
  ];
  const shown = await changeHeadless(async (extension) => {
    const all = await extension.call('setUpEngines', []);
    if (named.length === 0) return all;
    const changes = named.map((change) => ({ ...change, id: find(change.id, all).id }));
    return (await extension.call('setUpEngines', changes)).filter(({ id }) => changes.some((one) => one.id === id));
  });
  console.log(engineLines(shown).join('\n'));
}

export async function set(id: string, pairs: string[]): Promise<void> {
  if (pairs.some((pair) => !/^[^=]+=/.test(pair))) throw new UsageError('Write it as: sheaf set ID NAME=VALUE');
  const values = Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s, 2)));
  await changeOne(id, async (engine) => {
    const holdsSecret = ({ key, isSecret }: Setting) =>
      isSecret ? key in values : /:\/\/[^/]*@/.test(values[key] ?? '');
    const secret = engine.settings.find(holdsSecret);
    if (!secret) return values;
    const command = commandFor(engine, { ...secret, isSecret: true });
    throw new UsageError(plain(`Others can see a key or a login in an argument, so it was not saved. Run: ${command}`));
  });
}

export async function key(id: string, name: string | undefined, { none }: { none?: boolean }): Promise<void> {
  const hint = 'The key itself is read from standard input, never from an argument.';
  await changeOne(id, async (engine) => {
    const secrets = engine.settings.filter(({ isSecret }) => isSecret);
    const [setting, another] = name ? engine.settings.filter((known) => known.key === name) : secrets;
    if (!setting || another) {
      const commands = secrets.map((secret) => commandFor(engine, secret)).join(', or ');
      throw new UsageError(plain(commands ? `${hint} Run: ${commands}` : `${engine.name} takes no key.`));
    }
    const secret = none ? '' : await readSecret(plain(`${engine.name}: ${setting.label}`));
    if (secret.includes('\n')) throw new Error('The input has several lines. Give the key alone.');
    return { [setting.key]: secret };
  });
}
