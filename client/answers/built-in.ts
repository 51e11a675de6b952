import { findAnswer, readerNow } from '../../answers/find';
import { ANSWER_PROVIDERS } from '../../contract/answer';
import { answerContext } from '../../messages/answers';
import { hasAccess } from '../../permissions/access';
import { choiceName } from '../../settings/general';
import { general } from '../general';

/** Settles, with no request, whether a query has an answer, and whether its provider may be asked already. */
export async function builtInAnswer(query: string) {
  const found = await findAnswer(query, readerNow(navigator.language));
  if (!found) return undefined;
  const { id, answer } = found;
  if (typeof answer !== 'function') return { id, answer };
  const provider = ANSWER_PROVIDERS[id];
  const choice = general.value[choiceName(id)];
  if (!provider || choice === 'off') return undefined;
  const isAllowed = choice === 'allowed' && (await hasAccess(provider));
  return { id, provider, isAllowed, lookUp: () => answer(answerContext(id)) };
}
