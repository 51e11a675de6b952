import { toErrorData } from '../../contract/phrase';
import type { RunReport, SearchEvent, SearchParams, SearchState } from '../../contract/search';
import type { SearchSnapshot } from '../../contract/snapshot';
import { readGrantsAhead } from '../../network/host-guard';
import { checkLength, type Plan } from '../../search/plan';
import { Refused } from '../../search/refusal';
import { SearchSession, type SessionServices } from '../../search/run/session';
import { isPastedAddress } from '../../urls/pasted-address';
import { notePrivateSearch } from '../worker';
import { logEnd, logRun } from './debug-log';
import { type PlanOptions, planForUser } from './planning';
import { commandState, mayPluginsAnswer } from './plugin-answers';
import { createPublisher } from './publisher';
import { privateServices, searchServices } from './search-services';

export interface SearchOptions extends Pick<PlanOptions, 'whyWithheld' | 'switched'> {
  /** Cancels the search, and ends its events. */
  signal: AbortSignal;
  /** From the terminal or MCP. Its requests queue behind a person's, and no plugin answers it, as that takes a frame. */
  isCaller?: boolean;
  /** From a private window, so nothing about it is recorded. */
  isPrivate?: boolean;
  /** Where an earlier search left off. It may still be on its way from storage. */
  snapshot?: SearchSnapshot | Promise<SearchSnapshot | undefined>;
  /** The snapshot is of a list on screen, so it stands whatever has changed since. */
  isOnScreen?: boolean;
  /** Told of each engine's run, with the response that it read. */
  onRun?(run: RunReport): void;
}

/**
 * The one path of every search: plan it, run its engines in a session, and send the list after each change. Resolves to
 * the session, or to nothing where the search was refused, redirected or meant for a plugin's command.
 */
export async function startSearch(
  params: SearchParams,
  options: SearchOptions,
  listener: (event: SearchEvent) => void,
): Promise<SearchSession | undefined> {
  const { signal, isCaller } = options;
  function onEvent(event: SearchEvent): void {
    if (import.meta.env.MODE === 'development') logEnd(params.q, event);
    listener(event);
  }
  function refuse(error: unknown): undefined {
    const reason = error instanceof Refused ? error.reason : 'error';
    onEvent({ kind: 'refused', refusal: { reason, ...toErrorData(error) } });
  }

  try {
    // Planning checks this too, but a plugin's command is never planned.
    checkLength(params.q);
    if (options.isPrivate) notePrivateSearch(signal);
    readGrantsAhead();
    const command = isCaller ? undefined : await commandState(params);
    if (command) return void onEvent({ kind: 'state', state: command });

    const [plan, snapshot] = await Promise.all([planForUser(params, options), options.snapshot]);
    if ('redirect' in plan) return signal.aborted ? undefined : void onEvent({ kind: 'redirect', url: plan.redirect });
    if (!isCaller) refusePastedAddress(plan, params);
    const pluginAnswers = !isCaller && (await mayPluginsAnswer(plan)) ? 'unasked' : undefined;
    if (signal.aborted) return undefined;

    const send = (state: SearchState) => onEvent({ kind: 'state', state: { ...state, pluginAnswers } });
    const session = new SearchSession(plan, servicesFor(options), () => publishSoon());
    const publishSoon = createPublisher(session, signal, send, refuse);
    signal.addEventListener('abort', () => session.cancel());
    await session.start(snapshot, options.isOnScreen);
    return session;
  } catch (error) {
    return refuse(error);
  }
}

/** A pasted link is more often meant to be opened, and may be private. A bang beside it asks for the search. */
function refusePastedAddress({ engines }: Plan, { q, send }: SearchParams): void {
  if (isPastedAddress(q) && send !== q.trim() && engines.some(({ source }) => !source))
    throw new Refused('address', 'This address has not been sent to any engine.');
}

function servicesFor({ isPrivate, isCaller, onRun }: SearchOptions): SessionServices {
  return {
    ...searchServices,
    // Chromium gives private windows a worker of their own, where the usual services are private already.
    ...(isPrivate && import.meta.env.FIREFOX ? privateServices : {}),
    limiter: isCaller ? searchServices.limiter.forCallers() : searchServices.limiter,
    report(run) {
      if (import.meta.env.MODE === 'development') logRun(run);
      if (!isPrivate) searchServices.report(run);
      onRun?.(run);
    },
  };
}

/** For a page whose user has just allowed or declined reserves. */
export async function updateReserves(session: SearchSession | undefined, params: SearchParams): Promise<void> {
  const plan = await planForUser(params).catch(() => undefined);
  if (plan && 'engines' in plan) await session?.updateReserves(plan);
  else session?.refresh();
}
