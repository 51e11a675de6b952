import type { SearchParams, SearchState } from '../../search/types';

export function StatusLine(_props: { search?: SearchState; params?: SearchParams }) {
  return null;
}
