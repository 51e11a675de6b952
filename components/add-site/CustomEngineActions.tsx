export function CustomEngineActions(_props: { engineId: string }) {
  return null;
}
