import { isLoose } from './loose';
import type { Modules } from './modules';

type Values = Record<string, unknown> | unknown[];

/** Degoog's `t`, over the plugin's own `locales/<tag>.json`. */
export function createTranslator(paths: readonly string[], modules: Modules, language: string) {
  const tables = paths.flatMap((path) => {
    const tag = /^locales\/([\w-]+)\.json$/.exec(path)?.[1]?.toLowerCase();
    return tag ? { tag, path } : [];
  });

  function lookUp(path: string, key: string): unknown {
    try {
      return key.split('.').reduce((node, step) => (isLoose(node) ? node[step] : undefined), modules.require(path));
    } catch {
      // A broken translation is no reason to fail a search.
      return undefined;
    }
  }

  return (key: string, values: Values = {}, locale = language): string => {
    const wanted = locale.toLowerCase();
    const speaking = (tag: string) => tables.filter((table) => table.tag.split('-')[0] === tag.split('-')[0]);
    const text = [...tables.filter(({ tag }) => tag === wanted), ...speaking(wanted), ...speaking('en')]
      .map(({ path }) => lookUp(path, key))
      .find((found) => typeof found === 'string');
    let next = 0;
    return (text ?? key).replace(/\{(\w+)\}/g, (placeholder, name: string) =>
      String((Array.isArray(values) ? values[next++] : values[name]) ?? placeholder),
    );
  };
}
