import type { Head, Range } from '@answerwright/core';
import { HEAD_CONTENT } from './element-kinds.js';

/** How far the head reaches in a browser that runs scripts. */
export interface HeadExtent {
  end: number;
  broken: Head['broken'];
  /** The head's `<noscript>` elements. A parser with scripts off lets their content out. */
  inert: Range[];
}

const SPACE =
  /[\t\n\f\r ]*(?:&(?:#0*(?:9|1[023]|32)(?!\d);?|#[xX]0*(?:[9aAcCdD]|20)(?![\da-fA-F]);?|Tab;|NewLine;)[\t\n\f\r ]*)*/y;
const COMMENT = /<!--(?:-?>|[^]*?(?:--!?>|$))|<(?:[!?]|\/(?![a-z]))[^>]*>?/iy;
const TAG = /<(\/?)([a-z][^\s/>]*)(?:=\s*(?:"[^"]*"|'[^']*')|[^>])*>?/iy;
const RAW = new Set(['title', 'script', 'style', 'noscript', 'noframes', 'textarea']);
/** These hold raw text too, but a finding about one marks only its start tag. */
const RAW_AFTER_TAG = new Set(['iframe', 'noembed', 'xmp']);
// The dashes of `<!--` are not consumed, since they also count towards a `-->`.
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script(?=[\t\n\f\r />])/gi;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where a script's end tag starts. After `<!--`, a `<script>` takes the next `</script>` for its own, until `-->`. */
function scriptEndTag(text: string, from: number): number | undefined {
  let state: 'data' | 'escaped' | 'double-escaped' = 'data';
  for (let mark = matchAt(SCRIPT_MARK, text, from); mark; mark = SCRIPT_MARK.exec(text)) {
    const [written] = mark;
    if (written === '-->') state = 'data';
    else if (written.startsWith('</')) {
      if (state !== 'double-escaped') return mark.index;
      state = 'escaped';
    } else if (written === '<!') {
      if (state === 'data') state = 'escaped';
    } else if (state === 'escaped') state = 'double-escaped';
  }
  return undefined;
}

/** The end of an element whose raw text starts at `from`. */
function rawEnd(name: string, text: string, from: number): number {
  const close =
    name === 'script'
      ? scriptEndTag(text, from)
      : matchAt(new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi'), text, from)?.index;
  return close === undefined ? text.length : close + (matchAt(TAG, text, close)?.[0].length ?? 0);
}

interface Token extends Range {
  /** A tag's name, after a slash for an end tag; or `#text`. */
  name: string;
}

/** Tags and runs of text. Comments and spaces are dropped, and an element with raw text is one token. */
function* tokens(text: string, from: number): Generator<Token> {
  for (let start = from; ;) {
    start += matchAt(SPACE, text, start)?.[0].length ?? 0;
    if (start >= text.length) return;
    const comment = matchAt(COMMENT, text, start);
    if (comment) {
      start += comment[0].length;
      continue;
    }
    const tag = matchAt(TAG, text, start);
    const name = tag ? `${tag[1] ?? ''}${tag[2] ?? ''}`.toLowerCase() : '#text';
    let end = tag ? start + tag[0].length : text.indexOf('<', start + 1);
    if (RAW.has(name)) end = rawEnd(name, text, end);
    if (end < 0) end = text.length;
    yield { name, start, end };
    start = RAW_AFTER_TAG.has(name) ? rawEnd(name, text, end) : end;
  }
}

/**
 * Follows the "in head" and "after head" rules of the HTML Standard. It reads the source rather than a tree, since
 * rehype-parse has scripts off and ends the head at a `<noscript>` pixel.
 */
export function findHeadExtent(text: string, from = 0): HeadExtent {
  const inert: Range[] = [];
  let closed = false;
  let templates = 0;
  for (const token of tokens(text, from)) {
    const { name, start } = token;
    if (name === 'template') templates++;
    else if (templates > 0) templates -= name === '/template' ? 1 : 0;
    else if (name === '/head') closed = true;
    else if (name === 'noscript' && !closed) inert.push(token);
    else if (endsHead(name)) {
      const intendedEnd = closed || name === 'body' ? undefined : intendedEndAfter(text, token.end);
      // To JavaScript a byte-order mark or a no-break space is white space; to HTML it is text.
      const end = name === '#text' ? start + (text.slice(start, token.end).trimEnd().length || 1) : token.end;
      return { end: start, inert, broken: intendedEnd === undefined ? undefined : { start, end, intendedEnd } };
    }
  }
  return { end: text.length, inert, broken: undefined };
}

function endsHead(name: string): boolean {
  if (name.startsWith('/')) return ['/body', '/html', '/br'].includes(name);
  return name === 'noscript' || !(HEAD_CONTENT.has(name) || name === 'html' || name === 'head');
}

function intendedEndAfter(text: string, from: number): number | undefined {
  if (!matchAt(/<(?:\/head|body)[\s>]/gi, text, from)) return undefined;
  for (const { name, start } of tokens(text, from)) if (name === '/head' || name === 'body') return start;
  return undefined;
}
