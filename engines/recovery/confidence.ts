import { type Candidate, hasSnippet } from './candidates';
import type { Outline } from './outline';
import { mentionsAny, termsOf } from './topic';

const NOTHING_FOUND =
  /\b(no|0|zero) (\w+ )?(results?|matches|hits|pages found|documents)\b|\b(did ?n.t|did not|could ?n.t|could not|cannot|can.t) (find|match)|nothing (was )?(found|matche)|keine (\S+ )?(ergebnisse|treffer)|aucun (résultat|document)|(sin|no hay|no se (han )?encontra\S+) resultados|nenhum resultado|nessun risultato|geen resultaten|ничего не (нашлось|найдено)|没有找到|未找到|見つかりませんでした/i;
const CHECK =
  /not a (ro)?bot|are (you )?(a )?(human|robot)|unusual traffic|automated (queries|requests)|(solve|complete) (the|this) (\w+ )?(captcha|challenge|check)|access denied|too many requests|before you continue|checking your browser/i;
const SMALL_PRINT =
  /privacy|cookie|consent|\bterms\b|opt.?out|personal data|personali[sz]ed|legitimate interest|datenschutz|confidentialité|privacidad|captcha|(enable|turn on) javascript/i;
/** A notice is a short line. A longer one is somebody's prose. */
const NOTICE_LENGTH = 200;

/** The page says above its rows that it has no results to give, so the rows are something else. */
function hasNotice({ lines }: Outline, first: Candidate, query: string): boolean {
  const notices = [NOTHING_FOUND, CHECK].filter((notice) => !notice.test(query));
  return lines
    .slice(0, first.firstLine)
    .some(({ text, box }) => !box.link && notices.some((notice) => notice.test(text.slice(0, NOTICE_LENGTH))));
}

/** Wrong rows are worse than none: with none, the user is told that the engine needs mending. */
export function areResults(rows: Candidate[], outline: Outline, query: string, withinSite = false): boolean {
  const [first] = rows;
  if (!first || hasNotice(outline, first, query)) return false;
  const share = (test: (row: Candidate) => unknown) => rows.filter(test).length / rows.length;
  const terms = termsOf(query);
  const onTopic = share((row) => mentionsAny(row, terms));
  const addressed = share((row) => row.shownHost) > 0.5;
  const headed = share((row) => row.titleBox.heading) > 0.5;
  const described = share(hasSnippet) >= 0.5;
  const isSmallPrint = share((row) => SMALL_PRINT.test(`${row.title} ${row.snippet} ${row.target.url}`)) > 0.5;
  if (isSmallPrint && !SMALL_PRINT.test(query) && !(addressed && onTopic > 0.5)) return false;
  if (!withinSite && !addressed && share((row) => row.target.isOwn) === 1) return false;
  if (terms.length > 0 && onTopic < 0.25 && !addressed) return false;
  const signs = [described, addressed, headed, onTopic >= (rows.length < 5 ? 0.5 : 0.25)].filter(Boolean).length;
  if (rows.length < 3) return described && signs >= (rows.length === 1 && !addressed ? 4 : 3);
  return signs >= 2 || (withinSite && onTopic >= 0.7);
}
