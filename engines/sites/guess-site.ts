import type { SiteGuess } from '../../contract/custom-site';
import type { HttpResponse } from '../../contract/http';
import { loadHtml } from '../../reading/html';
import { checkStatus } from '../../reading/status';
import { typedUrl } from '../../urls/site-name';
import { descriptionAddress, guessFromForm } from './front-page';
import { namedEncoding, pageEncoding } from './guess-encoding';
import { guessesFromDescription, isDescription } from './open-search';
import { guessesFromAddress } from './search-address';

type Load = (address: string) => Promise<HttpResponse>;

const MOST_ADDRESS_CHARACTERS = 8000;
const DESCRIPTION_PATH = /open_?-?search|\bosdd?\b|\.(xml|osdx)$/i;

async function guessesFromPage(address: string, load: Load): Promise<SiteGuess[]> {
  const response = await load(address);
  checkStatus(response);
  if (isDescription(response.text.slice(0, 2000))) return guessesFromDescription(response.text, response.url);
  const $ = loadHtml(response.text);
  const fromForm = guessFromForm($, response.url, pageEncoding(response));
  const described = descriptionAddress($, response.url);
  try {
    if (described) return guessesFromDescription((await load(described)).text, described);
  } catch (error) {
    if (!fromForm) throw error;
  }
  if (fromForm) return [fromForm];
  throw new Error(
    'Sheaf found no search at this address. Search for something on the site, and paste the address of the results.',
  );
}

/** The ways to search a site, from whatever the user pasted. `load` is used only where the text does not tell. */
export async function guessSearches(pasted: string, load: Load): Promise<SiteGuess[]> {
  if (isDescription(pasted)) return guessesFromDescription(pasted);
  const url = typedUrl(pasted);
  if (!url) throw new Error('This is neither an http(s) address nor an OpenSearch description.');
  if (url.username)
    throw new Error('Take the user name and password out of the address, and let the engine use your cookies instead.');
  if (url.href.length > MOST_ADDRESS_CHARACTERS) throw new Error('An address has at most 8,000 characters.');
  let guesses = guessesFromAddress(url);
  // The bytes leave the encoding in doubt, and the page that they lead to usually states it.
  if (guesses[0]?.encoding && !namedEncoding(url))
    guesses = guessesFromAddress(url, await load(url.href).then(pageEncoding, () => undefined));
  const isInParameter = /[?&][^=]+=%s/.test(guesses[0]?.address ?? '');
  const mayBeDescription = DESCRIPTION_PATH.test(url.pathname) && !isInParameter;
  return guesses.length > 0 && !mayBeDescription ? guesses : guessesFromPage(url.href, load);
}
