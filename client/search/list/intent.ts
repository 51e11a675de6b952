/** A pointer that crosses the rows on its way elsewhere stays on no spot for this long. */
export const REST_MS = 200;
/** A hand at rest still trembles. */
const TREMOR_PX = 3;

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];

/** Reports a key, a click, a scroll, and the pointer coming to rest on a row. */
export function watchIntent(onIntent: () => void, signal: AbortSignal): void {
  const options = { signal, passive: true, capture: true };
  let spot: { x: number; y: number } | undefined;
  let resting: ReturnType<typeof setTimeout> | undefined;

  // Only a move counts, so a pointer that lies where a row then appears does not.
  function onPointerMove({ clientX: x, clientY: y, target }: PointerEvent): void {
    if (spot && Math.hypot(x - spot.x, y - spot.y) <= TREMOR_PX) return;
    spot = { x, y };
    clearTimeout(resting);
    if (target instanceof Element && target.closest('article')) resting = setTimeout(onIntent, REST_MS);
  }

  function onKeyDown({ key, repeat }: KeyboardEvent): void {
    // The Enter that started the search may still be down.
    if (!(key === 'Enter' && repeat) && !MODIFIERS.includes(key)) onIntent();
  }

  addEventListener('pointermove', onPointerMove, options);
  addEventListener('pointerout', (event) => event.relatedTarget ?? clearTimeout(resting), options);
  addEventListener('keydown', onKeyDown, options);
  addEventListener('pointerdown', onIntent, options);
  addEventListener('wheel', onIntent, options);
  // The page's own jump to the top for a new search is not the user's doing.
  addEventListener('scroll', () => scrollY > 0 && onIntent(), options);
  signal.addEventListener('abort', () => clearTimeout(resting));
}
