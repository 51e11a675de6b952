import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, needsData } from './figures';

const ROUNDS = Number(process.env.ROUNDS ?? 21);
const WARM_UPS = 2;
const RECORDINGS = [
  ['html.duckduckgo.com', 'duckduckgo/html-uddg-flutter', 200],
  ['www.bing.com', 'bing/web-rust', 400],
  ['search.brave.com', 'brave/web-rust', 800],
];
const data = needsData();

export const ONLY_RECORDED_ENGINES = { wikipedia: { enabled: false } };
export const MARKS = Object.entries({ first: 'first row', all: 'all rows' });

export function serveRecordings(providers, slowdown = 1) {
  for (const [host, name, delayMs] of RECORDINGS) {
    providers.on(host, { body: readFileSync(join(data, 'recorded', `${name}.html`)), delayMs: delayMs * slowdown });
  }
}

let queries = 0;
// The words keep Bing's recording from being dropped as a decoy.
export const freshQuery = () => `rust programming ${queries++}`;

/** The ways take turns, so that a busy moment on the machine falls on all of them alike. */
export async function addedTimes(ways) {
  const samples = ways.map(() => []);
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    for (const [index, way] of ways.entries()) {
      const times = await way();
      if (round >= 0) samples[index].push(times);
    }
  }
  const added = (times, mark, delayMs) => Math.round(median(times.map((time) => time[mark])) - delayMs);
  return samples.map((times) => ({ first: added(times, 'first', 200), all: added(times, 'all', 800) }));
}
