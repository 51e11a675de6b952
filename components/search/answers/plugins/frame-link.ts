import { raceSignal } from 'race-signal';
import * as v from 'valibot';
import type {
  Drawing,
  FrameRequest,
  FrameResponse,
  GateNews,
  GateOrder,
  PageCalls,
  ViewCalls,
} from '../../../../contract/framed-answer';
import { LIMITS } from '../../../../contract/limits';
import { Peer } from '../../../../contract/peer';
import { phrase, phraseOf, type Wording } from '../../../../contract/phrase';
import { webUrl } from '../../../../urls/hosts';
import { readTheme, watchTheme } from './frame-theme';

const WATCH = { startMs: 20_000, everyMs: 1000, patienceMs: 6000 };
const REQUESTS = { atOnce: 6, perMinute: 300 };
const MOST_KEY_GRABS = 3;
const LONGEST_ERROR = 300;

const STUCK = phrase('It stopped answering, probably in an endless loop, and was ended.');

const requestSchema = v.object({
  url: v.pipe(v.string(), v.regex(/^https?:/)),
  method: v.optional(v.string()),
  headers: v.optional(v.record(v.string(), v.string())),
  body: v.optional(v.pipe(v.string(), v.maxLength(LIMITS.responseBytes))),
  asModule: v.optional(v.boolean()),
});

/** `isAsked` says that the user has just clicked or typed in the frame. */
export interface FrameHost {
  request(request: FrameRequest): Promise<FrameResponse>;
  resize(height: number, isAsked: boolean): void;
  open(url: URL, how: { inNewTab: boolean; isAsked: boolean }): void;
  fail(cause: Wording): void;
}

/** The page's end of an answer's frame. It checks all that the frame asks for, and ends one that misbehaves. */
export class FrameLink {
  readonly #frame: HTMLIFrameElement;
  readonly #host: FrameHost;
  readonly #channel = new MessageChannel();
  readonly #ended = new AbortController();
  readonly #peer: Peer<ViewCalls, PageCalls>;
  readonly #lanes: Promise<unknown>[] = Array.from({ length: REQUESTS.atOnce }, async () => {});
  #requestTimes: number[] = [];
  /** Of the latest message. */
  #isAsked = false;

  constructor(frame: HTMLIFrameElement, drawing: Omit<Drawing, 'theme'>, host: FrameHost) {
    this.#frame = frame;
    this.#host = host;
    this.#peer = new Peer<ViewCalls, PageCalls>(
      (message) => this.#send({ message }),
      {
        request: (request) => this.#request(v.parse(requestSchema, request)),
        resize: (height) => this.#resize(height),
        open: ({ url, inNewTab }) => {
          const address = webUrl(url);
          if (address) host.open(address, { inNewTab: inNewTab === true, isAsked: this.#isAsked });
        },
        copy: (text) => {
          if (!this.#isAsked) throw new Error('It may copy only when the user clicks.');
          return navigator.clipboard.writeText(String(text));
        },
        leave: () => void (document.activeElement === frame && frame.closest('main')?.focus({ preventScroll: true })),
        stuck: () => this.#fail(STUCK),
      },
      LONGEST_ERROR,
    );
    this.#channel.port1.onmessage = ({ data: news }: MessageEvent<GateNews>) => {
      if ('fault' in news) return this.#fail(news.fault);
      this.#isAsked = news.isAsked;
      this.#peer.receive(news.message);
    };
    this.#start(drawing).catch((error) => this.#fail(phraseOf(error)));
  }

  #send(order: GateOrder): void {
    this.#channel.port1.postMessage(order);
  }

  async #start(drawing: Omit<Drawing, 'theme'>): Promise<void> {
    const frame = this.#frame;
    const { signal } = this.#ended;
    const loaded = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
    frame.src = '/answer.html';
    const slow = setTimeout(() => this.#fail(STUCK), WATCH.startMs);
    const [script] = await Promise.all([fetch('/answer-view.js').then((response) => response.text()), loaded]);
    frame.contentWindow?.postMessage({ script, title: frame.title }, '*', [this.#channel.port2]);
    await this.#peer.call('ping', null);
    clearTimeout(slow);

    const theme = () => {
      const now = readTheme();
      this.#send({ scheme: now.scheme });
      return now;
    };
    watchTheme(() => void this.#peer.call('theme', theme()).catch(() => {}), signal);
    const watch = setInterval(() => void this.#ping(), WATCH.everyMs);
    signal.addEventListener('abort', () => clearInterval(watch));
    this.#guardKeys();
    this.#resize(await this.#peer.call('draw', { ...drawing, theme: theme() }));
  }

  async #ping(): Promise<void> {
    // A hidden tab may be frozen at any moment, with its frames.
    if (document.hidden) return;
    await raceSignal(this.#peer.call('ping', null), AbortSignal.timeout(WATCH.patienceMs)).catch(
      () => document.hidden || this.#fail(STUCK),
    );
  }

  /** The frame gets the keys by a click or by Tab. Taken any other way, they go back to where they were. */
  #guardKeys(): void {
    const options = { signal: this.#ended.signal, capture: true };
    let isTabbing = false;
    let grabs = 0;
    let holder = document.activeElement;
    const noteKey = ({ type, key }: KeyboardEvent) => {
      isTabbing = type === 'keydown' && key === 'Tab';
    };
    const onBlur = async ({ target }: FocusEvent) => {
      if (target instanceof Element) holder = target;
      if (target !== window) return;
      const wasTabbing = isTabbing;
      isTabbing = false;
      await this.#ping();
      if (wasTabbing || this.#isAsked || document.activeElement !== this.#frame) return;
      const back = holder instanceof HTMLElement && holder !== document.body ? holder : this.#frame.closest('main');
      back?.focus({ preventScroll: true });
      if (++grabs >= MOST_KEY_GRABS) this.#fail(phrase('It kept taking the keyboard.'));
    };
    addEventListener('keydown', noteKey, options);
    addEventListener('keyup', noteKey, options);
    addEventListener('blur', onBlur, options);
  }

  #resize(height: unknown): void {
    if (typeof height === 'number' && height >= 0) this.#host.resize(height, this.#isAsked);
  }

  #request(request: FrameRequest): Promise<FrameResponse> {
    const now = Date.now();
    this.#requestTimes = [...this.#requestTimes.filter((time) => now - time < 60_000), now];
    if (this.#requestTimes.length > REQUESTS.perMinute) {
      this.#fail(phrase('It flooded Sheaf with messages, and was stopped.'));
    }
    const reply = Promise.resolve(this.#lanes.shift()).then(() => {
      this.#ended.signal.throwIfAborted();
      return this.#host.request(request);
    });
    this.#lanes.push(reply.catch(() => {}));
    return reply;
  }

  #fail(cause: Wording): void {
    if (this.#ended.signal.aborted) return;
    this.close();
    this.#host.fail(cause);
  }

  close(): void {
    this.#ended.abort();
    this.#peer.close('The frame was removed.');
    this.#channel.port1.close();
  }
}
