import * as v from 'valibot';
import { defineStore } from './storage/store';

const MOST_KEPT = 200;

/** Newest first. */
export const recentStore = defineStore({
  key: 'recent',
  mayLose: 'everything',
  schema: v.looseObject({ queries: v.optional(v.array(v.string()), []) }),
});

export async function rememberSearch(query: string): Promise<void> {
  await recentStore.update(({ queries }) => ({
    queries: [query, ...queries.filter((earlier) => earlier !== query)].slice(0, MOST_KEPT),
  }));
}

/** Forgets one search, or all of them. */
export async function forgetSearches(query?: string): Promise<void> {
  await recentStore.update(({ queries }) => ({
    queries: query === undefined ? [] : queries.filter((earlier) => earlier !== query),
  }));
}
