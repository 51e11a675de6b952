import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startWorker } from '../plugins/sandbox/worker';

export default defineUnlistedScript(() => startWorker());
