/** Holds a stand-in's answer back until the test lets it go, so that no test has to guess a delay. */
export function createGate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
