import delay from 'delay';
import browser from 'webextension-polyfill';

// Chromium runs a second worker for private windows. It shares the storage, but no Web Lock. So each side first takes its
// own Web Lock, then raises a flag in session storage and looks for the other's. If both are up, the private one yields.

const POLL_MS = 10;
/** A flag that stays up this long was left by a page that closed or a worker that was stopped. */
const ABANDONED_MS = 3000;

let hasTwoSides: Promise<boolean> | undefined;

async function flagAt(key: string): Promise<unknown> {
  return (await browser.storage.session.get(key))[key];
}

async function lowered(key: string): Promise<void> {
  let seen = { flag: await flagAt(key), since: performance.now() };
  while (seen.flag !== undefined) {
    await delay(POLL_MS);
    const flag = await flagAt(key);
    if (flag !== seen.flag) seen = { flag, since: performance.now() };
    else if (performance.now() - seen.since > ABANDONED_MS) await browser.storage.session.remove(key);
  }
}

async function raise(name: string, own: string, flag: string): Promise<void> {
  const { session } = browser.storage;
  const other = `lock:${name}:${browser.extension.inIncognitoContext ? 'normal' : 'private'}`;
  for (;;) {
    await session.set({ [own]: flag });
    if (!browser.extension.inIncognitoContext) return lowered(other);
    if ((await flagAt(other)) === undefined) return;
    await session.remove(own);
    await lowered(other);
  }
}

/**
 * Runs the work while no other page or worker of this profile, private or not, runs any under this name. `isHeld` turns
 * false if the work was so slow that the other side took it for abandoned.
 */
export function withProfileLock<Value>(
  name: string,
  work: (isHeld: () => Promise<boolean>) => Promise<Value>,
): Promise<Value> {
  const alone = () => work(async () => true);
  return navigator.locks.request(name, async () => {
    // Changing this permission restarts the extension. Firefox has one background for all windows.
    hasTwoSides ??= import.meta.env.FIREFOX ? undefined : browser.extension.isAllowedIncognitoAccess();
    if (!(await hasTwoSides)) return alone();
    const own = `lock:${name}:${browser.extension.inIncognitoContext ? 'private' : 'normal'}`;
    const flag = crypto.randomUUID();
    const isRaised = await raise(name, own, flag).then(
      () => true,
      () => false,
    );
    try {
      // Session storage that is full of searches must not stop a save.
      return await (isRaised ? work(async () => (await flagAt(own)) === flag) : alone());
    } finally {
      await browser.storage.session.remove(own);
    }
  });
}
