/** Firefox takes only an https address for a search engine. This one never resolves, and Sheaf answers in its place. */
export const SEARCH_HOST = 'search.sheaf.invalid';
