/** The provider and type of the recordings that each engine is checked on. The engine table in the docs reads this. */
export const RECORDED = {
  duckduckgo: ['duckduckgo', 'web'],
  bing: ['bing', 'web'],
  brave: ['brave', 'web'],
  google: ['google', 'web'],
  'bing-images': ['bing', 'images'],
  'duckduckgo-images': ['duckduckgo', 'images'],
  'brave-images': ['brave', 'images'],
  'bing-videos': ['bing', 'videos'],
  'duckduckgo-videos': ['duckduckgo', 'videos'],
  'brave-videos': ['brave', 'videos'],
  youtube: ['youtube', 'videos'],
  'bing-news': ['bing', 'news'],
  'duckduckgo-news': ['duckduckgo', 'news'],
  'brave-news': ['brave', 'news'],
  'google-news': ['google', 'news'],
};
