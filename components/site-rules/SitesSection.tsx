export function SitesSection() {
  return null;
}
