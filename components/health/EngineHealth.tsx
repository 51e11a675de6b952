export function EngineHealth(_props: { engineId: string }) {
  return null;
}
