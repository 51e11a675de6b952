import type { Engine } from './contract/engine';
import { bingImages } from './images/bing';
import { braveImages } from './images/brave';
import { commons } from './images/commons';
import { duckduckgoImages } from './images/duckduckgo';
import { openverse } from './images/openverse';
import { bingNews } from './news/bing';
import { braveNews } from './news/brave';
import { duckduckgoNews } from './news/duckduckgo';
import { googleNews } from './news/google';
import { bingVideos } from './videos/bing';
import { braveVideos } from './videos/brave';
import { duckduckgoVideos } from './videos/duckduckgo';
import { youtube } from './videos/youtube';
import { bing } from './web/bing';
import { brave } from './web/brave';
import { duckduckgo } from './web/duckduckgo';
import { google } from './web/google';
import { wikipedia } from './web/wikipedia';

export { builtInSuggesters } from './suggesters';

/** In the order in which they are listed. */
export const builtInEngines: readonly Engine[] = [
  duckduckgo,
  bing,
  brave,
  wikipedia,
  google,
  bingImages,
  duckduckgoImages,
  braveImages,
  openverse,
  commons,
  bingVideos,
  duckduckgoVideos,
  braveVideos,
  youtube,
  bingNews,
  duckduckgoNews,
  braveNews,
  googleNews,
];
