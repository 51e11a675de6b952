import type { SearchState } from '../../search/types';

export function Answers(_props: { search: SearchState; lang?: string }) {
  return null;
}
