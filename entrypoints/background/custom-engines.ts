import type { Engine } from '../../engines/contract/engine';

export function startCustomEngines(): void {}

/** The sites that the user added as engines. */
export async function customEngines(): Promise<Engine[]> {
  return [];
}
