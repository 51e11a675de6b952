import { type ChildNode, type Element, isTag, isText } from 'domhandler';
import { webUrl } from '../../urls/hosts';
import { cleanText, plain } from '../clean-text';
import { BLOCKS, collapsed, first, tags, textOf } from '../html/tree';
import { backticksFor, escapeInline } from './escape';

/** A client that shows Markdown might load these, so they become links. */
const EMBEDDED = tags('iframe frame embed object video audio');
const CODE = tags('code kbd samp tt pre');
const MARKS = new Map(Object.entries({ b: '**', strong: '**', i: '*', em: '*', del: '~~', s: '~~', strike: '~~' }));
/** In pixels. A smaller picture is an icon or a counter. */
const SMALLEST_PICTURE = 50;
const LONGEST_ADDRESS = 4000;

const inParentheses = (address: string) =>
  address.replace(/[\s()<>\\`|]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);

/** Only links to the web and to people are kept: none to a file or a program on the reader's machine. */
export function linkTarget(href: string | undefined, base: string): string | undefined {
  const address = href?.trim();
  if (!address || address === '#' || address.length > LONGEST_ADDRESS) return undefined;
  const target = /^(#|mailto:|tel:)/i.test(address) ? plain(address) : webUrl(address, base)?.href;
  return target && inParentheses(target);
}

/** Marks do not count next to white space, so it is moved outside them. */
function wrapped(text: string, before: string, after: string): string {
  const inner = text.trim();
  if (!inner) return text;
  return `${text.slice(0, text.length - text.trimStart().length)}${before}${inner}${after}${text.slice(text.trimEnd().length)}`;
}

function picture({ attribs }: Element, base: string): string {
  const label = escapeInline(plain(attribs.alt ?? ''));
  const isSmall = [attribs.width, attribs.height].some((size) => size && Number(size) < SMALLEST_PICTURE);
  // An emoji or a formula that is drawn as a picture is part of its sentence.
  if (/math|latex/.test(attribs.class ?? '') || /^\P{L}{1,8}$/u.test(label)) return label;
  const source = attribs['data-src'] ?? attribs['data-lazy-src'] ?? attribs.src;
  const address = source && source.length < LONGEST_ADDRESS && webUrl(source, base);
  return address && !isSmall ? ` ![${label}](${inParentheses(address.href)}) ` : '';
}

function embedded(element: Element, base: string): string {
  const source = element.attribs.src ?? first(element, ({ name }) => name === 'source')?.attribs.src;
  const address = source && webUrl(source, base);
  const { attribs } = element;
  const isDecoration = element.name === 'video' && 'loop' in attribs && !('controls' in attribs);
  if (!address || isDecoration || Number(attribs.height || Infinity) <= 1) return '';
  const label = plain(element.attribs.title ?? '') || `Embedded from ${address.hostname}`;
  return ` [${escapeInline(label)}](${inParentheses(address.href)}) `;
}

function formula(math: Element): string {
  const source = first(math, ({ name, attribs }) => name === 'annotation' && /tex/i.test(attribs.encoding ?? ''));
  const tex = plain(source ? textOf(source) : (math.attribs.alttext ?? ''));
  // Where Markdown knows no formulas, this much could open a tag or a link.
  if (tex) return `$${tex.replace(/<(?=\S)|\](?=[(:[])/g, '$& ').replaceAll('`', "'")}$`;
  return escapeInline(plain(textOf(math)));
}

function codeSpan(element: Element): string {
  const code = plain(textOf(element));
  const ticks = backticksFor(code, 1);
  const space = ticks.length > 1 ? ' ' : '';
  return code && ticks + space + code + space + ticks;
}

/** Joins two pieces so that neither changes what the other means. */
function needsGap(before: string, piece: string): boolean {
  return (before.endsWith('!') && piece.startsWith('[')) || (before.endsWith('`') && piece.startsWith('`'));
}

/** The nodes as a run of Markdown, in which a line break is `\n`. `around` holds the marks that are already open. */
export function inlineMarkdown(nodes: ChildNode[], base: string, around: string[] = []): string {
  let text = '';
  let last = '';
  let followsElement = false;
  for (const node of nodes) {
    const piece = isText(node) ? escapeInline(collapsed(cleanText(node.data))) : isTag(node) ? of(node) : '';
    if (!piece) continue;
    // Labels that stand side by side are set apart by styles alone.
    const isLabel =
      followsElement && isTag(node) && /[\p{Ll}\d.:)*]$/u.test(last.slice(-2)) && /^[\p{Lu}$€£[*]/u.test(piece);
    text += isLabel || needsGap(last, piece) ? ` ${piece}` : piece;
    last = piece;
    followsElement = isTag(node);
  }
  return text;

  function of(element: Element): string {
    const { name, children, attribs } = element;
    if (name === 'br') return '\n';
    if (name === 'img') return picture(element, base);
    if (name === 'math') return formula(element);
    if (EMBEDDED.has(name)) return around.includes('[') ? '' : embedded(element, base);
    if (CODE.has(name)) return name === 'pre' ? ` ${codeSpan(element)} ` : codeSpan(element);

    // A heading's link to a place in its own page is a permalink.
    const isLink = name === 'a' && !(around.includes('#') && attribs.href?.startsWith('#'));
    const target = isLink ? linkTarget(attribs.href, base) : undefined;
    const mark = target ? '[' : MARKS.get(name);
    if (mark && !around.includes(mark)) {
      const inner = inlineMarkdown(children, base, [...around, mark]).replaceAll('\n', target ? ' ' : '\n');
      if (target) return wrapped(inner, '[', `](${target})`);
      return inner.trim().includes('\n') ? inner : wrapped(inner, mark, mark);
    }
    const inner = inlineMarkdown(children, base, around);
    // Without a sign, 10 to the power of 3 would read as 103.
    if (name === 'sup' && /^[-−+]?\w{1,3}$/.test(inner) && !/^(st|nd|rd|th|tm|e|er)$/i.test(inner)) return `^${inner}`;
    return BLOCKS.has(name) ? `\n${inner}\n` : inner;
  }
}
