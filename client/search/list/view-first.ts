import type { Session } from '../session';

// An answer adds several screens of rows, and their style, layout and paint take longer than anything else in the page.
// So the frame that shows an answer has only the rows in the window, and the next frame has the rest.

const TALL_ROW_PX = 150;

const show = (row: HTMLElement) => row.style.removeProperty('display');

/** Call it at the start of a frame. Not `content-visibility`, whose end Chromium reports as a layout shift. */
function skipRowsBelowView(rows: HTMLElement[]): void {
  for (const row of rows) row.style.display = 'none';
  for (const [index, row] of rows.entries()) {
    show(row);
    // Each measurement lays the page out, so the rows that are nearly sure to be in view are not measured.
    if ((index + 1) * TALL_ROW_PX >= innerHeight && row.getBoundingClientRect().bottom >= innerHeight) break;
  }
  // This runs as soon as the frame has ended, so that no other script finds a row missing.
  void scheduler.postTask(() => rows.forEach(show), { priority: 'user-blocking' });
}

/**
 * The search box leaves its caret behind when it loses the focus. While there is one, Chromium lays the whole page out
 * at the start of each frame to find it, before any row can be skipped.
 */
function dropLeftCaret(): void {
  if (!document.activeElement?.matches(':read-write')) getSelection()?.removeAllRanges();
}

/**
 * Paints what an answer adds to this list, or moves within it, from the top down. It stops once the rows may no longer
 * move: the page may then be scrolled, and making it shorter for a frame would lose the place.
 */
export function paintViewFirst(list: HTMLElement, { progress, closed }: Session, mayMove: () => boolean): void {
  // The page takes the focus from the box just after it has drawn a new list.
  queueMicrotask(dropLeftCaret);
  const added = new Set<Node>(list.children);
  const observer = new MutationObserver((changes) => {
    for (const { addedNodes } of changes) for (const node of addedNodes) added.add(node);
  });
  observer.observe(list, { childList: true });

  function beforeFrame(): void {
    const rows = [...list.querySelectorAll<HTMLElement>(':scope > :not([hidden])')].filter((row) => added.has(row));
    added.clear();
    // Pictures and videos stand side by side, so there a row's place depends on those after it.
    if (list.dataset.layout === 'list' && mayMove()) skipRowsBelowView(rows);
  }

  // Asked for as the answer arrives, the frame is also ready by the time that its rows are.
  const unsubscribe = progress.subscribe(() => requestAnimationFrame(beforeFrame));
  closed.addEventListener('abort', () => {
    observer.disconnect();
    unsubscribe();
  });
}
