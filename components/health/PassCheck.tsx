export function PassCheck(_props: { engineId: string; engineName: string; url: string; onPassed: () => void }) {
  return null;
}
