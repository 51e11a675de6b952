import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { compile } from '../plugins/compile/compile';
import { provideLibrary } from '../plugins/sandbox/libraries';

export default defineUnlistedScript(() => provideLibrary('compiler', compile));
