/** Whether the policy that forbids requests is in force. A data: address is the one request that goes nowhere. */
async function canRequest(): Promise<boolean> {
  return fetch('data:,').then(
    () => true,
    () => false,
  );
}

/** How this frame falls short of a sandbox, if it does. Browsers differ in which of the declarations they honour. */
export async function findBreach(): Promise<string | undefined> {
  if (globalThis.origin !== 'null') return 'it has an origin';
  const hasApi = ['chrome', 'browser'].some((name) => Reflect.get(globalThis, name)?.runtime?.id);
  if (hasApi) return 'it can use the extension API';
  return (await canRequest()) ? 'it can use the network' : undefined;
}
