export function PluginsSection() {
  return null;
}
