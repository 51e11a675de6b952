import type { Catalogue } from '../../engines/contract/catalogue';

export function startPlugins(): void {}

/** The catalogue with what the installed plugins add, override and mask. */
export async function withPlugins(catalogue: Catalogue): Promise<Catalogue> {
  return catalogue;
}
