import { useEffect, useState } from 'preact/hooks';
import { type CatalogueInfo, getCatalogue, watchCatalogue } from '../../messages/catalogue';

/** The engines, transports and suggestion providers on offer. Undefined until the background has answered. */
export function useCatalogue(): CatalogueInfo | undefined {
  const [catalogue, setCatalogue] = useState<CatalogueInfo>();
  useEffect(() => {
    const refresh = () => void getCatalogue().then(setCatalogue);
    refresh();
    return watchCatalogue(refresh);
  }, []);
  return catalogue;
}
