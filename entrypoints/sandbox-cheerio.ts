import * as cheerio from 'cheerio';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provideLibrary } from '../plugins/sandbox/libraries';

export default defineUnlistedScript(() => provideLibrary('cheerio', cheerio));
