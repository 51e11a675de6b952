import { Parser } from 'htmlparser2';
import * as v from 'valibot';
import type { AnswerContext, Answerer } from '../contract/answer';
import { readReply } from './terms/reply';

const QUESTION =
  /^(?:define:? |define:|definition(?: of|:)? |meaning of |what is the (?:meaning|definition) of )(.+)$|^what does (.+) mean$|^(.+) (?:meaning|definition)$/i;
const NO_QUESTION =
  /^((ultra )?high|standard|by|class|function|type|muscle) definition$|meaning of life$|^define (an? |.+ in )/i;
const MOST_SENSES = 3;

/** By language code. */
const replySchema = v.record(
  v.string(),
  v.array(
    v.object({
      partOfSpeech: v.string(),
      language: v.optional(v.string(), ''),
      definitions: v.array(v.object({ definition: v.string() })),
    }),
  ),
);

interface Sense {
  text: string;
  /** The word that this one is only a form of, as in "plural of holt". */
  base?: string;
}

/** A sense's own words. Its lesser senses are nested in it, and listed again after it. */
function readSense(html: string): Sense {
  const isLeftOut = (name: string) => /^(style|script|ol|ul|dl)$/.test(name);
  let text = '';
  let depth = 0;
  let base: string | undefined;
  let isBaseNext = false;
  new Parser({
    onopentag(name, attributes) {
      if (isLeftOut(name)) depth++;
      if (depth === 0 && attributes.class?.includes('form-of-definition-link')) isBaseNext = true;
    },
    onclosetag(name) {
      if (isLeftOut(name)) depth--;
      isBaseNext = false;
    },
    ontext(words) {
      if (depth === 0) text += words;
      if (isBaseNext) base = (base ?? '') + words;
    },
  }).end(html);
  text = text.replace(/\s+/g, ' ').trim();
  return { text, base: base?.trim() || /^plural of ([^.]+)\.?$/i.exec(text)?.[1] };
}

interface Headword {
  word: string;
  /** In one language, the likeliest first. Each has a sense. */
  usages: { partOfSpeech: string; language: string; senses: Sense[] }[];
}

const titleOf = (word: string) => encodeURIComponent(word.replaceAll(' ', '_').replaceAll('’', "'"));
const isEnglish = ({ usages }: Headword) => usages[0]?.language === 'English';
const baseOf = ({ usages }: Headword) => usages[0]?.senses[0]?.base;

/** In English if the word is English, or else in the reader's language, or else in the first that has it. */
async function lookUp(word: string, language: string, context: AnswerContext): Promise<Headword | undefined> {
  const text = await context.fetch(`https://en.wiktionary.org/api/rest_v1/page/definition/${titleOf(word)}`);
  if (text === null) return undefined;
  const reply = readReply(replySchema, text);
  const usages = (reply.en ?? reply[language] ?? Object.values(reply)[0] ?? [])
    .map((usage) => ({
      ...usage,
      senses: usage.definitions.map(({ definition }) => readSense(definition)).filter(({ text }) => text),
    }))
    .filter(({ senses }) => senses.length > 0)
    // Codes and symbols are filed under English too, and come first.
    .sort((a, b) => Number(a.language === 'Translingual') - Number(b.language === 'Translingual'));
  return usages.length > 0 ? { word, usages } : undefined;
}

const LONGEST_ACRONYM = 6;

/** Titles there are case-sensitive, and a capital is more often the keyboard's than meant. */
function spellingsOf(typed: string): Set<string> {
  const [lower, upper] = [typed.toLowerCase(), typed.toUpperCase()];
  const asName = lower.replace(/(?<=^|[ -])\p{L}/gu, (letter) => letter.toUpperCase());
  const first = typed === upper ? [typed, lower] : [lower, typed];
  return new Set([...first, asName, ...(typed.length <= LONGEST_ACRONYM ? [upper] : [])]);
}

async function findHeadword(typed: string, language: string, context: AnswerContext): Promise<Headword | undefined> {
  const headwords: Headword[] = [];
  for (const word of spellingsOf(typed)) {
    const headword = await lookUp(word, language, context);
    if (!headword) continue;
    // `Wales` was typed with a capital, so it is not the plural of `wale`.
    if (isEnglish(headword) && (!baseOf(headword) || word === typed)) return headword;
    headwords.push(headword);
  }
  return headwords.find(isEnglish) ?? headwords[0];
}

/** The base word's first sense, as the same part of speech where it has that. */
async function senseOfBase(headword: Headword, language: string, context: AnswerContext): Promise<string[]> {
  const [base, own] = [baseOf(headword), headword.usages[0]];
  const usages =
    (base && (await lookUp(base, language, context))?.usages.filter((usage) => usage.language === own?.language)) || [];
  const sense = (usages.find(({ partOfSpeech }) => partOfSpeech === own?.partOfSpeech) ?? usages[0])?.senses[0];
  return sense ? [`${base}: ${sense.text}`] : [];
}

export const answer: Answerer = (query, { locale }) => {
  const typed = QUESTION.exec(query)
    ?.slice(1)
    .find(Boolean)
    ?.replace(/^["“]|["”]$/g, '');
  if (!typed || NO_QUESTION.test(query) || !/^[\p{L}\p{M}'’-]{1,45}( [\p{L}\p{M}'’-]+){0,2}$/u.test(typed))
    return undefined;

  return async (context) => {
    const { language } = new Intl.Locale(locale);
    const headword = await findHeadword(typed, language, context);
    const [first, ...others] = headword?.usages ?? [];
    const [value, ...senses] = first?.senses.map(({ text }) => text) ?? [];
    if (!headword || !first || !value) return undefined;
    const otherUses = others.map((usage) => `${usage.partOfSpeech}: ${usage.senses[0]?.text}`);
    const details = [
      ...(await senseOfBase(headword, language, context)),
      ...senses.slice(0, otherUses.length > 0 ? 1 : undefined),
      ...otherUses,
    ];
    return {
      asked: [headword.word, first.partOfSpeech, !isEnglish(headword) && first.language].filter(Boolean).join(' · '),
      value,
      details: details.slice(0, MOST_SENSES - 1),
      source: `https://en.wiktionary.org/wiki/${titleOf(headword.word)}`,
    };
  };
};
