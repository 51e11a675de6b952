export function AddSite() {
  return null;
}
