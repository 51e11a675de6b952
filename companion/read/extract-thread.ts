import { parentPort } from 'node:worker_threads';
import { Peer } from '../../contract/peer';
import { extract } from './extract';
import type { ThreadCalls } from './extract-threads';

// Whatever a library prints would end up in MCP's stream.
process.stdout.write = () => true;
process.stderr.write = () => true;

const peer = new Peer<unknown, ThreadCalls>((message) => parentPort?.postMessage(message), { extract });
parentPort?.on('message', (message) => peer.receive(message));
