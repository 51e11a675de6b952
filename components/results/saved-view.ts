export type SortOrder = 'rank' | 'date';

/** How a search was last shown, for Back, Forward and Reload. It holds no query and no link. */
export interface SavedView {
  id: string;
  order: number[];
  sort: SortOrder;
  scroll: number;
}

const KEY = 'views';
const MOST_KEPT = 50;

// Not in history.state: on Back, the entry that is being left can no longer be written.
function savedViews(): SavedView[] {
  return JSON.parse(sessionStorage.getItem(KEY) ?? '[]');
}

export function savedView(id: string): SavedView | undefined {
  return savedViews().find((view) => view.id === id);
}

export function saveView(view: SavedView): void {
  const others = savedViews().filter(({ id }) => id !== view.id);
  sessionStorage.setItem(KEY, JSON.stringify([view, ...others].slice(0, MOST_KEPT)));
}
