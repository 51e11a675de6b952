import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Manifest {
  key?: string;
  version: string;
  version_name?: string;
  background: { service_worker: string };
  permissions: string[];
  optional_permissions: string[];
  host_permissions: string[];
  optional_host_permissions: string[];
}

const readManifest = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));

/** The id that browsers derive from the manifest's key. */
export function extensionId(folder: string): string {
  const { key } = readManifest(folder);
  if (!key) throw new Error(`The build in ${folder} is one for a store, with no fixed id. Run "npm run build".`);
  const digest = createHash('sha256').update(key, 'base64').digest('hex');
  return [...digest.slice(0, 32)].map((digit) => 'abcdefghijklmnop'[Number.parseInt(digit, 16)]).join('');
}

export function editManifest(folder: string, changes: (manifest: Manifest) => Partial<Manifest>): void {
  const manifest = readManifest(folder);
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify({ ...manifest, ...changes(manifest) }));
}

/** Of the worker's script and its parts, which the browser caches with it. */
function workerFingerprint(folder: string): number {
  const hash = createHash('sha256');
  const files = readdirSync(folder).filter((file) => /^background.*\.js$/.test(file));
  for (const file of files.sort()) hash.update(readFileSync(join(folder, file)));
  return hash.digest().readUInt16BE();
}

/**
 * A profile keeps running the worker that it has cached until both the worker's file name and the extension's version
 * differ, so in the copy both follow from the worker's contents.
 */
export function copyExtension(from: string, to: string): void {
  rmSync(to, { recursive: true, force: true });
  cpSync(from, to, { recursive: true });
  editManifest(to, ({ background, version }) => {
    const build = workerFingerprint(from);
    const name = `background-${build}.js`;
    renameSync(join(to, background.service_worker), join(to, name));
    return {
      background: { ...background, service_worker: name },
      version: `${version}.${build}`,
      version_name: version,
    };
  });
}

export interface Grants {
  api?: string[];
  explicit_host?: string[];
}

/** Turns optional permissions into ones that the copy has from the start. */
export function grantInManifest(folder: string, { api = [], explicit_host: hosts = [] }: Grants): void {
  editManifest(folder, (manifest) => ({
    permissions: [...manifest.permissions, ...manifest.optional_permissions.filter((name) => api.includes(name))],
    optional_permissions: manifest.optional_permissions.filter((name) => !api.includes(name)),
    host_permissions: [...new Set([...manifest.host_permissions, ...hosts])],
    optional_host_permissions: manifest.optional_host_permissions.filter((host) => !hosts.includes(host)),
  }));
}

/** What the user had granted the extension when the profile was last closed. */
export function grantsInProfile(profile: string, id: string): Grants {
  for (const file of ['Secure Preferences', 'Preferences']) {
    try {
      const grants = JSON.parse(readFileSync(join(profile, 'Default', file), 'utf8')).extensions.settings[id];
      if (grants.active_permissions) return grants.active_permissions;
    } catch {
      // A new profile, or a system that keeps them in the other file.
    }
  }
  return {};
}
