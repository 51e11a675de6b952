export function GeneralSection() {
  return null;
}
