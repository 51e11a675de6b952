// Trains the reader's model on the `dev` folder of WCXB, and writes it to articles/main/model.json:
//   npx tsx scripts/reader-model/train.ts FOLDER
// With --cross-validate it writes nothing, and scores each page with a model that has seen nothing of its site.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { judgeBy, type Model } from '../../articles/main/model';
import { readingOf, siteOf, study } from './examples';
import { modelFrom } from './fit';
import { pagesIn } from './wcxb';

const FOLDS = 5;
const CREDIT =
  'Written by scripts/reader-model/train.ts. Trained on the dev split of WCXB by Murrough Foley (https://github.com/Murrough-Foley/web-content-extraction-benchmark), CC BY 4.0.';

/** One line for each tree and each list of words. */
function written({ words, trees }: Model): string {
  const lists = Object.entries(words).map(([name, list]) => `"${name}":${JSON.stringify(list)}`);
  const parts = [
    `"credit":"${CREDIT}"`,
    `"words":{\n${lists.join(',\n')}\n}`,
    `"trees":[\n${trees.map((tree) => JSON.stringify(tree)).join(',\n')}\n]`,
  ];
  return `{\n${parts.join(',\n')}\n}\n`;
}

function report(name: string, results: { kind: string; f1: number; recall: number }[]): void {
  const mean = (some: typeof results) => (some.reduce((sum, { f1 }) => sum + f1, 0) / some.length).toFixed(3);
  const kinds = [...new Set(results.map(({ kind }) => kind))].sort();
  const byKind = kinds.map((wanted) => `${wanted} ${mean(results.filter(({ kind }) => kind === wanted))}`);
  const halved = results.filter(({ recall }) => recall < 0.5).length;
  console.log(`${name} (${results.length}): F1 ${mean(results)}, ${halved} lose over half, ${byKind.join(', ')}`);
}

const { values, positionals } = parseArgs({
  options: { 'cross-validate': { type: 'boolean' } },
  allowPositionals: true,
});
const [folder] = positionals;
if (!folder) throw new Error('Usage: train.ts FOLDER [--cross-validate]');

const pages = pagesIn(folder);
const studied = pages.map((page) => ({ kind: page.kind, ...study(page) }));
const examples = studied.flatMap((page) => page.examples);
if (values['cross-validate']) {
  report('The rules alone', studied);
  const results = Array.from({ length: FOLDS }).flatMap((_, fold) => {
    const judge = judgeBy(modelFrom(examples.filter(({ site }) => site % FOLDS !== fold)));
    const unseen = pages.filter((page) => siteOf(page) % FOLDS === fold);
    return unseen.map((page) => ({ kind: page.kind, hasReference: page.wanted !== '', ...readingOf(page, judge) }));
  });
  report('With the model', results);
  report(
    'Without the pages whose reference is empty',
    results.filter(({ hasReference }) => hasReference),
  );
} else writeFileSync(new URL('../../articles/main/model.json', import.meta.url), written(modelFrom(examples)));
