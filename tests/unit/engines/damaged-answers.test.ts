import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtInEngines } from '../../../engines/built-ins';
import { askStandIn, askWith, standInReply } from './stand-in';

const SPLINTERS = [
  '<',
  '>',
  '"',
  "'",
  '\\',
  '{',
  '}',
  '[',
  ']',
  ',',
  '%',
  '&#',
  '<!--',
  '<script>',
  '</div>',
  'null',
  '\ud800',
  'javascript:',
];
const ODD_VALUES = [null, '', 'javascript:alert(1)', '\ud800', -1, 1e300, [], [null], {}, true];

/** Cuts a stretch out of the text, and puts a splinter in its place. */
const cuts = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 9, 200, 1e6), fc.constantFrom(...SPLINTERS)), {
  minLength: 1,
  maxLength: 6,
});

function cut(text, edits) {
  let damaged = text;
  for (const [place, length, splinter] of edits) {
    const at = place % damaged.length;
    damaged = damaged.slice(0, at) + splinter + damaged.slice(at + length);
  }
  return damaged;
}

/** Sound JSON, in which every so many values are odd ones. */
function withOddValues(data, every, odd) {
  let count = 0;
  return JSON.stringify(data, (_, value) => (++count % every === 0 ? odd : value));
}

// `askWith` rethrows anything but an EngineError.
test.each(builtInEngines.filter(({ source }) => !source))(
  '$id gives sound rows or a named outcome for a damaged answer',
  async ({ id }) => {
    const { body } = await standInReply((await askStandIn(id)).sent.at(-1));
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const ways = [
      cuts.map((edits) => cut(text, edits)),
      fc.constantFrom('javascript:', 'data:', 'ftp:', '').map((scheme) => text.replace(/https?:/g, scheme)),
    ];
    if (typeof body !== 'string') {
      ways.push(
        fc
          .tuple(fc.integer({ min: 2, max: 23 }), fc.constantFrom(...ODD_VALUES))
          .map((how) => withOddValues(body, ...how)),
      );
    }
    const isSound = fc.asyncProperty(fc.oneof(...ways), async (damaged) => {
      for (const { url, title, snippet } of (await askWith(id, { body: damaged })).results) {
        expect([new URL(url).protocol, typeof title, typeof snippet].join()).toMatch(/^https?:,string,string$/);
      }
    });
    await fc.assert(isSound, { seed: 20_261_220, numRuns: 30 });
  },
  60_000,
);

test.each([
  ['deep nesting', '<div>'.repeat(200_000)],
  ['scripts that never end', '<script '.repeat(100_000)],
  ['scripts in attributes', '<a b="<script '.repeat(50_000)],
  ['literals that never end', ',response:{a:"'.repeat(50_000)],
  ['tags that never end', '<input <iframe '.repeat(50_000)],
])(
  '%s end in a named outcome',
  async (_, body) => {
    for (const id of ['brave', 'google', 'youtube', 'arxiv', 'github']) {
      expect(['changed', 'failed']).toContain((await askWith(id, { body })).outcome);
    }
  },
  60_000,
);
