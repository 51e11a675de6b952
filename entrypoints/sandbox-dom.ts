import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provideLibrary } from '../plugins/sandbox/libraries';
import { copyPage } from '../plugins/sandbox/page-copy';

export default defineUnlistedScript(() => provideLibrary('dom', copyPage));
