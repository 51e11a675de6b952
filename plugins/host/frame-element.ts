/** Puts the sandbox into this document and hands it the port. Returns the function that removes it, workers and all. */
export function mountSandbox(port: MessagePort): () => void {
  const frame = document.createElement('iframe');
  // Firefox ignores the manifest's list of sandboxed pages, and goes by this alone.
  frame.sandbox.add('allow-scripts');
  frame.src = '/sandbox.html';
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(null, '*', [port]), { once: true });
  document.body.append(frame);
  return () => frame.remove();
}
