import { isIPv6 } from 'node:net';
import { webUrl } from '../../urls/hosts';
import type { Allowance, AllowedHost } from '../read/address-guard';
import { bareHost } from '../read/hosts';
import { UsageError } from './usage';

/** The flags of every command that reads pages. */
export interface AccessOptions {
  allowPrivate?: boolean;
  allowHost?: string[];
}

function allowedHost(given: string): AllowedHost {
  const place = isIPv6(given) ? `[${given}]` : given.replace(/^https?:\/\/|\/$/gi, '');
  const url = /[/\\?#@*]/.test(place) ? undefined : webUrl(`http://${place}`);
  if (!url) throw new UsageError(`--allow-host is "${given}". It must be one host, such as wiki.lan or 10.0.0.5:8080.`);
  // The parsed address would drop port 80.
  const port = /:(\d+)$/.exec(place)?.[1];
  return { host: bareHost(url.hostname), port: port ? Number(port) : undefined };
}

export function readAllowance({ allowPrivate, allowHost = [] }: AccessOptions): Allowance {
  const hosts = allowHost.flatMap((list) => list.split(','));
  return { allowPrivate, allowedHosts: hosts.map((host) => allowedHost(host.trim())) };
}
