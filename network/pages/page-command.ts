import type { PageSnapshot } from '../../contract/http';

export type PageCommand =
  | { kind: 'look'; selector?: string }
  | { kind: 'read'; mostCharacters: number }
  | { kind: 'type'; selector: string; text: string }
  | { kind: 'click'; selector: string };

export interface PageReply {
  url: string;
  /** Tells one document from the next, even at the same address. */
  born: number;
  readyState: DocumentReadyState;
  /** Its number of elements, which holds still once the page has settled. */
  size: number;
  /** Whether the command's selector matched. */
  found: boolean;
  snapshot?: PageSnapshot;
  /** The command's selector, if it is not a valid one. */
  badSelector?: string;
}

/** Runs inside the rendered page. It reaches a tab as source text, so it can use nothing from outside itself. */
export function runPageCommand(command: PageCommand): PageReply {
  const reply: PageReply = {
    url: location.href,
    born: performance.timeOrigin,
    readyState: document.readyState,
    size: document.getElementsByTagName('*').length,
    found: false,
  };

  if (command.kind === 'read') {
    const { contentType, title } = document;
    const root = document.documentElement;
    // Browsers show JSON and plain text inside a <pre>, and bare XML through a viewer of their own.
    const xml = document.getElementById('webkit-xml-viewer-source-xml')?.firstElementChild ?? root;
    let content = document.querySelector('pre')?.textContent ?? '';
    if (contentType.includes('html')) content = root?.outerHTML ?? '';
    else if (contentType.includes('xml')) content = new XMLSerializer().serializeToString(xml);
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const status = navigation?.responseStatus || 200;
    content = content.slice(0, command.mostCharacters);
    return { ...reply, snapshot: { url: reply.url, title, status, contentType, content } };
  }

  let element: HTMLElement | null;
  try {
    element = command.selector ? document.querySelector<HTMLElement>(command.selector) : null;
  } catch {
    return { ...reply, badSelector: command.selector };
  }
  if (!element) return reply;

  if (command.kind === 'click') element.click();
  if (command.kind === 'type') {
    const field = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement ? element : undefined;
    element.focus();
    for (const character of command.text) {
      const key = { key: character === '\n' ? 'Enter' : character, bubbles: true, cancelable: true };
      const accepted = element.dispatchEvent(new KeyboardEvent('keydown', key));
      if (accepted && character === '\n' && field instanceof HTMLInputElement) field.form?.requestSubmit();
      else if (accepted) {
        if (field) field.value += character;
        else element.append(character);
        element.dispatchEvent(new InputEvent('input', { data: character, inputType: 'insertText', bubbles: true }));
      }
      element.dispatchEvent(new KeyboardEvent('keyup', key));
    }
  }
  return { ...reply, found: true };
}
