import type { Range } from '@answerwright/core';
import { SaxesParser } from 'saxes';

/** No sitemap comes near this depth, and the parser's time for a tag grows with it. */
const MAX_DEPTH = 64;
const BARE_AMPERSAND = /&(?!#?\w+;)/;

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  namespace: string;
  attributes: Record<string, { value: string } | undefined>;
  /** 0 for the root. */
  depth: number;
  /** Its opening tag. */
  tag: Range;
  /** Its own text, decoded and trimmed. */
  text: string;
  /** Where that text stands; the whole element when it has none. */
  content: Range;
}

export interface XmlFault extends Range {
  /** A lower-case clause. */
  reason: string;
}

/**
 * Streams the elements of an XML text from an offset, and stops at the first fault, as any XML reader does. Only
 * the five predefined entities and numeric references are decoded: a DTD is never read.
 */
export function readXml(
  text: string,
  from: number,
  visitor: { open(element: XmlElement): void; close(element: XmlElement): void },
): XmlFault | undefined {
  const parser = new SaxesParser({ xmlns: true, position: false });
  const open: XmlElement[] = [];
  const offset = (): number => Math.min(from + parser.position, text.length);
  let sound = from;
  // The parser closes an element before it notices that the closing tag has another name.
  let closed: XmlElement | undefined;
  const advance = (): void => {
    if (closed) visitor.close(closed);
    closed = undefined;
    sound = offset();
  };
  const addText = (data: string): void => {
    const parent = open.at(-1);
    if (parent) parent.text += data;
  };

  parser.on('opentag', ({ local, uri, attributes }) => {
    if (open.length >= MAX_DEPTH) parser.fail(`elements are nested more than ${MAX_DEPTH} deep`);
    advance();
    const tag = { start: text.lastIndexOf('<', sound - 1), end: sound };
    const element = { name: local, namespace: uri, attributes, depth: open.length, tag, text: '', content: tag };
    open.push(element);
    visitor.open(element);
  });
  parser.on('closetag', () => {
    advance();
    closed = open.pop();
    if (!closed) return;
    closed.text = closed.text.trim();
    const inner = closed.text ? text.slice(closed.tag.end, text.lastIndexOf('<', sound - 1)) : '';
    closed.content = inner
      ? {
          start: closed.tag.end + inner.length - inner.trimStart().length,
          end: closed.tag.end + inner.trimEnd().length,
        }
      : { start: closed.tag.start, end: sound };
  });
  parser.on('text', addText);
  parser.on('cdata', (data) => {
    addText(data);
    advance();
  });
  for (const event of ['comment', 'doctype', 'processinginstruction'] as const) parser.on(event, advance);

  try {
    parser.write(text.slice(from));
    parser.close();
    advance();
    return undefined;
  } catch (thrown) {
    const reason = (thrown as Error).message.replace(/\.$/, '');
    if (closed && reason === 'unexpected close tag') return { ...closed.tag, reason: `“${closed.name}” is not closed` };
    return placeFault(text, sound, offset(), reason);
  } finally {
    if (closed?.depth === 0) visitor.close(closed);
  }
}

/** After a bare `&` the parser reads on to the next semicolon, or to the end, before it complains. */
function placeFault(text: string, sound: number, noticed: number, reason: string): XmlFault {
  const unsound = text.slice(sound, noticed);
  const bare = unsound.search(BARE_AMPERSAND);
  if (bare >= 0 && !unsound.slice(0, bare).includes('<!'))
    return { start: sound + bare, end: sound + bare + 1, reason: '“&” is not written as “&amp;”' };
  const entity = reason === 'undefined entity' ? text.lastIndexOf('&', noticed - 1) : -1;
  if (entity >= 0) return { start: entity, end: noticed, reason: `XML has no entity “${text.slice(entity, noticed)}”` };
  const end = text.slice(0, noticed).trimEnd().length;
  return { start: Math.max(0, end - 1), end, reason };
}
