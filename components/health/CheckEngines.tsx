export function CheckEngines() {
  return null;
}
