export function ProxyOverride(_props: { engineId: string }) {
  return null;
}
