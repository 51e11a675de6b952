import { fakeBrowser } from '@webext-core/fake-browser';
import { vi } from 'vitest';
import { createResponse } from '../../decoding/response';

export const ACCOUNT = {
  address: 'https://dav.test/files/',
  user: 'ada',
  password: 'app-password',
  passphrase: 'correct horse battery',
  withSecrets: false,
};

/** A WebDAV server in memory, which can be down or break off an upload. */
export function davServer() {
  let writes = 0;
  const server = {
    files: new Map<string, { body: Uint8Array; etag: number }>(),
    requests: [],
    isDown: false,
    /** How many uploads succeed before one is cut in half. */
    cutsAfter: Infinity,
    put: (name, body) => server.files.set(name, { body, etag: ++writes }),
    async send({ url, method, headers, body }) {
      const reply = (status, content: string | Uint8Array = '') =>
        createResponse({
          url,
          status,
          headers: [],
          body: typeof content === 'string' ? Buffer.from(content) : content,
        });
      const name = url.split('/').at(-1);
      server.requests.push(`${method} ${name}`);
      if (server.isDown) throw new Error('dav.test could not be reached.');
      if (headers.authorization !== `Basic ${btoa(`ada:${server.password}`)}`) return reply(401);
      if (method === 'GET') return server.files.has(name) ? reply(200, server.files.get(name).body) : reply(404);
      if (method === 'PUT') {
        const isCut = server.cutsAfter-- === 0;
        server.put(name, isCut ? body.slice(0, body.length / 2) : body);
        if (isCut) throw new Error('dav.test closed the connection without an answer.');
      }
      if (method !== 'PROPFIND') return reply(201);
      const entries = [...server.files].map(
        ([file, { etag }]) =>
          `<D:response><D:href>/files/sheaf-sync/${file}</D:href><lp1:getetag>&quot;${etag}&quot;</lp1:getetag></D:response>`,
      );
      return reply(207, `<D:multistatus xmlns:D="DAV:">${entries.join('')}</D:multistatus>`);
    },
    password: ACCOUNT.password,
  };
  return server;
}

/** Profiles that take turns behind the one fake browser. Each is a function that runs some work on its device. */
export function devices(count: number) {
  const profiles = Array.from({ length: count }, () => ({ local: {}, session: {}, sync: {} }));
  let current = profiles[0];
  for (const area of ['local', 'session', 'sync']) {
    const storage = fakeBrowser.storage[area];
    vi.spyOn(storage, 'get').mockImplementation(async (keys) => {
      const names = keys ? [keys].flat().filter((key) => key in current[area]) : Object.keys(current[area]);
      return Object.fromEntries(names.map((key) => [key, JSON.parse(current[area][key])]));
    });
    vi.spyOn(storage, 'set').mockImplementation(async (items) => {
      for (const [key, value] of Object.entries(items)) current[area][key] = JSON.stringify(value);
    });
    vi.spyOn(storage, 'remove').mockImplementation(async (keys) => {
      for (const key of [keys].flat()) delete current[area][key];
    });
  }
  fakeBrowser.permissions.contains = async () => true;
  // Stretching the passphrase would take most of each test's time.
  const deriveKey = crypto.subtle.deriveKey.bind(crypto.subtle);
  vi.spyOn(crypto.subtle, 'deriveKey').mockImplementation((how, ...rest) =>
    deriveKey({ ...how, iterations: 1 }, ...rest),
  );

  return profiles.map((profile) =>
    Object.assign(
      (work) => {
        current = profile;
        return work();
      },
      {
        profile,
        data: (key) => JSON.parse(profile.local[key] ?? '{}').data,
        have(stores) {
          for (const [key, data] of Object.entries(stores)) profile.local[key] = JSON.stringify({ version: 1, data });
        },
      },
    ),
  );
}
