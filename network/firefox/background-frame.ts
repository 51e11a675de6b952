/** Firefox has no offscreen documents, but its background is a page, and can hold the same document in a frame. */
export async function ensureBackgroundFrame(path: string): Promise<void> {
  if (document.querySelector(`iframe[src="${path}"]`)) return;
  const frame = Object.assign(document.createElement('iframe'), { src: path });
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve);
    document.body.append(frame);
  });
}
