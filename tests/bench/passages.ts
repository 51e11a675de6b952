// How often the answer is in the 4,000 characters that a caller gets of a page, and what the tools cost a model.
// XQuAD is read from SHEAF_DATA/passages. The manuals are Debian 12's, under SHEAF_MANUALS (default /usr/share):
//   bash-doc git-doc python3.11-doc sqlite3-doc postgresql-doc-15 apache2-doc cmake-doc debian-policy ffmpeg-doc postfix-doc
//   python-django-doc zsh-doc maint-guide-ru, and debian-reference- with de, es, fr, ja and zh-cn
// The ranking is tuned on manual-questions.json. Never tune it on held-out-questions.json, which is about other pages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getEncoding } from 'js-tiktoken';
import { readArticle } from '../../articles/article';
import { visibleText } from '../../articles/blocks';
import { fetchTool } from '../../companion/mcp/fetch-tool';
import { searchDefinition } from '../../companion/mcp/search-definition';
import { excerpter } from '../../companion/passages/excerpts';
import { PASSAGES_LENGTH } from '../../companion/passages/fetch-page';
import { builtInEngines } from '../../engines/built-ins';
import { needsData, report } from './figures';

const readJson = (path: string | URL) => JSON.parse(readFileSync(path, 'utf8'));
const letters = (markdown: string) => visibleText(markdown).replace(/[^\p{L}\p{M}\p{N}]/gu, '');

/** How many answers are in the passages, and how many in the same length from the page's top. */
function found(page, questions: { question: string; answer: string }[]) {
  const top = letters(page.content.slice(0, PASSAGES_LENGTH));
  const excerptsFor = excerpter([page], PASSAGES_LENGTH);
  const missed = questions.filter(({ question, answer }) => {
    const [{ content }] = excerptsFor(question);
    if (content.length > PASSAGES_LENGTH) throw new Error(`The passages are over the budget for: ${question}`);
    return !letters(content).includes(letters(answer));
  });
  const fromTop = questions.filter(({ answer }) => top.includes(letters(answer))).length;
  return { passages: questions.length - missed.length, fromTop, missed };
}

function definitions() {
  const engines = builtInEngines.filter(({ source }) => !source).map((one) => ({ ...one, enabled: one.onByDefault }));
  const tools = [
    { name: 'web-search', ...searchDefinition({ engines }) },
    { name: 'web-fetch', ...fetchTool(undefined).define() },
  ];
  const { length } = getEncoding('o200k_base').encode(JSON.stringify({ tools }));
  report('both tool definitions', `${length} tokens`, { is: 'under 750', met: length < 750 });
}

function manuals(kind: 'manual' | 'held-out') {
  const folder = process.env.SHEAF_MANUALS ?? '/usr/share';
  const sets = Object.entries(readJson(new URL(`${kind}-questions.json`, import.meta.url)));
  const absent = sets.find(([path]) => !existsSync(join(folder, path)));
  if (absent) return console.log(`  Skipped the manuals: ${join(folder, absent[0])} is missing.`);
  const total = { questions: 0, passages: 0, fromTop: 0 };
  for (const [path, questions] of sets) {
    const url = `https://docs.example.org/${path}`;
    const page = { url, ...readArticle(readFileSync(join(folder, path), 'utf8'), url) };
    const { passages, fromTop, missed } = found(page, questions);
    const whole = letters(page.content);
    for (const { question, answer } of missed)
      console.log(`  Missed${whole.includes(letters(answer)) ? '' : ', and not in the text'}: ${question}`);
    total.questions += questions.length;
    total.passages += passages;
    total.fromTop += fromTop;
  }
  const target = { is: 'nine in ten', met: total.passages >= 0.9 * total.questions };
  const figures = `${total.passages}; from the top ${total.fromTop}`;
  if (kind === 'held-out') report(`${total.questions} held-out questions on manuals`, figures, target);
  else report(`${total.questions} questions on manuals that the ranking was tuned on`, figures);
}

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Every article of one language as one long page. */
function xquad(file: string) {
  const { data } = readJson(file);
  const sections = data.map(({ title, paragraphs }, index) => {
    const body = paragraphs.map(({ context }) => `<p>${escaped(context)}</p>`).join('');
    return `<h2 id="s${index}">${escaped(title.replaceAll('_', ' '))}</h2>${body}`;
  });
  const url = 'https://docs.example.org/xquad';
  const page = { url, ...readArticle(`<title>XQuAD</title><article>${sections.join('')}</article>`, url) };
  const questions = data
    .flatMap(({ paragraphs }) => paragraphs.flatMap(({ qas }) => qas))
    .map(({ question, answers }) => ({ question, answer: answers[0].text }));
  const { passages, fromTop } = found(page, questions);
  const [share, topShare] = [passages, fromTop].map((count) => count / questions.length);
  const name = `${file.split(/[/\\]/).at(-1)}, ${questions.length} questions`;
  report(name, `${share.toFixed(3)}; from the top ${topShare.toFixed(3)}`, { is: 'at least 0.97', met: share >= 0.97 });
}

definitions();
manuals('manual');
manuals('held-out');
const folder = join(needsData(), 'passages');
for (const name of readdirSync(folder).filter((file) => /^xquad\..*\.json$/.test(file))) xquad(join(folder, name));
