import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startFrame } from '../plugins/sandbox/frame';

export default defineUnlistedScript(() => startFrame());
