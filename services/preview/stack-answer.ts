import * as v from 'valibot';
import { PhraseError, phrase } from '../../contract/phrase';
import { failureIn, stackexchange } from '../../engines/code/stackexchange';
import { address } from '../../engines/define/address';
import type { StackAnswer, StackPost } from '../../messages/preview';
import { markupOrBlank, maybe, maybeNumber, readJson, textOrBlank } from '../../reading/json';
import { savedValues } from '../../settings/field-values';
import { withContext } from '../engines';
import { concealError } from '../secrets';

const schema = v.object({
  backoff: maybeNumber,
  items: v.array(
    v.object({
      answer_id: v.number(),
      body: v.string(),
      is_accepted: v.boolean(),
      score: v.number(),
      content_license: textOrBlank,
      owner: maybe(v.object({ display_name: markupOrBlank })),
    }),
  ),
});

/** The API shuts out a client that asks again before the time that it named. */
let backoffEnd = 0;

async function ask({ site, kind, id }: StackPost, signal: AbortSignal) {
  const { key } = await savedValues(stackexchange);
  const path = kind === 'question' ? `questions/${id}/answers` : `answers/${id}`;
  const params = { site, filter: 'withbody', sort: 'votes', order: 'desc', pagesize: 100 };
  const url = address(`https://api.stackexchange.com/2.3/${path}`, { ...params, key: key ? String(key) : undefined });
  return readJson(await withContext(stackexchange, signal, (context) => context.fetch({ url })), schema, failureIn);
}

/** It asks as the Stack Exchange engine does: with its key, and by its connection and proxy. */
export async function stackAnswer(post: StackPost, signal: AbortSignal): Promise<StackAnswer | null> {
  const seconds = Math.ceil((backoffEnd - Date.now()) / 1000);
  if (seconds > 0) throw new PhraseError(phrase('Stack Exchange asks for a pause of {seconds} seconds.', { seconds }));
  const { items, backoff = 0 } = await ask(post, signal).catch(async (error) => {
    backoffEnd = Date.now() + (error?.retryAfterMs ?? 0);
    throw await concealError(error);
  });
  backoffEnd = Date.now() + backoff * 1000;
  const best = items.find((answer) => answer.is_accepted) ?? items[0];
  if (!best) return null;
  return {
    id: best.answer_id,
    html: best.body,
    isAccepted: best.is_accepted,
    score: best.score,
    author: best.owner?.display_name ?? '',
    licence: best.content_license,
  };
}
