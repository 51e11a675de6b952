import type { EngineChange, EngineSetup } from '../../companion/protocol/calls';
import type { Engine } from '../../contract/engine';
import { type Field, type FieldValue, type FieldValues, isBlank, withDefaults } from '../../contract/fields';
import { choicesStore, engineOptions, saveChoices } from '../../settings/engine-choices';
import { isConfidential, savedValues, saveValues } from '../../settings/field-values';
import { webUrl } from '../../urls/hosts';
import { loadCatalogue } from '../engines';
import { syncFolders } from './folder-plugins';

const fieldsOf = ({ settings = [] }: Engine) => settings.filter(({ type }) => type !== 'info');

/** Says what the field expects, or returns undefined if the text is valid. */
function needOf({ type, options = [], min = -Infinity, max = Infinity }: Field, text: string): string | undefined {
  const items = text.split(',').map((item) => item.trim());
  // Plugins also take ws:// and socks5:// addresses.
  if (type === 'url' && !/^[a-z][a-z\d+.-]*:\/\/\S+$/i.test(text))
    return 'a whole address, such as https://example.org';
  if (type === 'urllist' && !items.every((item) => webUrl(item))) return 'http(s) addresses, with commas between them';
  if (type === 'toggle' && !/^(true|false)$/.test(text)) return 'true or false';
  if (type === 'select' && !options.includes(text)) return `one of: ${options.join(', ')}`;
  if (type === 'multiselect' && !items.every((item) => options.includes(item))) return `some of: ${options.join(', ')}`;
  if ((type === 'number' || type === 'range') && !(Number(text) >= min && Number(text) <= max))
    return `a number${min > -Infinity ? ` from ${min}` : ''}${max < Infinity ? ` up to ${max}` : ''}`;
  return undefined;
}

/** Errors never quote a value, as it may be a key. */
function checkedValue(engine: Engine, key: string, written: string): FieldValue {
  const field = fieldsOf(engine).find((known) => known.key === key);
  if (!field) throw new Error(`${engine.name} has no setting named "${key}".`);
  const text = written.trim();
  const need = text && needOf(field, text);
  if (need) throw new Error(`${key} must be ${need}.`);
  return field.type === 'urllist' ? (text.match(/[^,\s]+/g) ?? []) : text;
}

async function describe(engine: Engine): Promise<EngineSetup> {
  const { id, name, types } = engine;
  const values = withDefaults(engine.settings, await savedValues(engine));
  const settings = fieldsOf(engine).map((field) => {
    const { key, label, required = false } = field;
    const [isSecret, isSet] = [isConfidential(field), !isBlank(values[key])];
    const value = isSecret ? undefined : String(values[key] ?? '').replace(/(?<=:\/\/)[^/\s]*@/g, '…@');
    return { key, label, isSecret, isSet, isMissing: required && !isSet, value };
  });
  const choices = (await choicesStore.get())[id];
  return { id, name, types, enabled: engineOptions(engine, choices).enabled, reserve: choices?.reserve, settings };
}

export async function setUpEngines(changes: EngineChange[]): Promise<EngineSetup[]> {
  await syncFolders();
  const engines = (await loadCatalogue()).engines.filter(({ source }) => !source);
  const checked = changes.map(({ id, enabled, reserve, values = {} }) => {
    const engine = engines.find((known) => known.id === id);
    if (!engine) throw new Error(`There is no engine with the id "${id}".`);
    const entries = Object.entries(values).map(([key, text]) => [key, checkedValue(engine, key, text)]);
    return { engine, enabled, reserve, values: Object.fromEntries(entries) as FieldValues };
  });
  for (const { engine, enabled, reserve, values } of checked) {
    if (Object.keys(values).length > 0) await saveValues(engine, values);
    if (enabled !== undefined) await saveChoices(engine.id, { enabled });
    if (reserve !== undefined) await saveChoices(engine.id, { reserve });
  }
  return Promise.all(engines.map(describe));
}
