import type { Limits, Source } from '@answerwright/core';
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { Properties, Root } from 'hast';
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { withoutFrontMatter } from '../../front-matter/fence.js';
import { RAW_TEXT } from '../../html/element-kinds.js';
import { assertShallow } from '../html-depth.js';
import { setProperty } from './properties.js';
import { TreeBuilder, Unsure } from './tree-builder.js';

/** The tree from htmlparser2's tokenizer, or nothing when only the reference parser can be trusted with this file. */
export function fastHtmlTree(source: Source, limits: Limits): Root | undefined {
  const html = withoutFrontMatter(source.text);
  // A NUL, or a tag that the end of the file cuts off.
  if (html.includes('\0') || html.lastIndexOf('<') > html.lastIndexOf('>')) return undefined;
  const builder = new TreeBuilder(source, limits);
  try {
    const tokenizer = new Tokenizer({ decodeEntities: false }, new Tokens(html, builder));
    tokenizer.write(html);
    tokenizer.end();
    return builder.finish();
  } catch (thrown) {
    if (thrown instanceof Unsure) return undefined;
    // Too deep: the reference parser's own guard names the place, so that every host says the same.
    assertShallow(source.text, limits);
    throw thrown;
  }
}

/** A name that is a literal in the code compares by identity, and is stored once for all its elements. */
const COMMON_NAMES = new Map(
  [
    'a',
    'span',
    'p',
    'div',
    'li',
    'ul',
    'code',
    'pre',
    'em',
    'strong',
    'td',
    'tr',
    'dt',
    'dd',
    'img',
    'class',
    'href',
    'id',
    'title',
  ].map((name) => [name, name]),
);

/** HTML folds the case of ASCII letters only. */
function lowerAscii(name: string): string {
  return name.toLowerCase() === name ? name : name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Hands the tokenizer's events to the builder as whole tags and decoded text. */
class Tokens implements TokenizerCallbacks {
  readonly #hasReturns: boolean;
  #name = '';
  #start = 0;
  #properties: Properties = {};
  #attribute = '';
  #value = '';
  #end = 0;

  constructor(
    private readonly html: string,
    private readonly builder: TreeBuilder,
  ) {
    this.#hasReturns = html.includes('\r');
  }

  isInForeignContext(): boolean {
    return this.builder.foreignAt > 0;
  }

  ontext(start: number, end: number): void {
    const { current, foreignAt } = this.builder;
    let text = this.#slice(start, end);
    if (RAW_TEXT.has(current) && !foreignAt) {
      // "<!-- <script>" inside a script changes where the script ends.
      if (current === 'script' && text.includes('<!--') && /<script/i.test(text)) throw new Unsure();
    } else if (text.includes('&')) text = decodeHTML(text);
    if (
      start === this.#end &&
      this.#name === current &&
      (current === 'pre' || current === 'textarea') &&
      text.startsWith('\n')
    )
      text = text.slice(1);
    if (text) this.builder.text(text, start, end);
  }

  onopentagname(start: number, end: number): void {
    this.#name = this.#tagName(start, end);
    this.#start = start - 1;
    this.#properties = {};
  }

  onattribname(start: number, end: number): void {
    const written = this.html.slice(start, end);
    this.#attribute = COMMON_NAMES.get(written) ?? lowerAscii(written);
    this.#value = '';
  }

  onattribdata(start: number, end: number): void {
    this.#value += this.#slice(start, end);
  }

  onattribend(): void {
    const value = this.#value.includes('&') ? decodeHTMLAttribute(this.#value) : this.#value;
    setProperty(
      this.#properties,
      this.#attribute,
      value,
      this.builder.foreignAt || this.#name === 'svg' ? 'svg' : 'html',
    );
  }

  onopentagend(last: number): void {
    this.builder.open(this.#name, this.#properties, false, this.#start, (this.#end = last + 1));
  }

  onselfclosingtag(last: number): void {
    if (!this.builder.foreignAt && (RAW_TEXT.has(this.#name) || this.#name === 'title' || this.#name === 'textarea'))
      throw new Unsure();
    this.builder.open(this.#name, this.#properties, true, this.#start, (this.#end = last + 1));
  }

  onclosetag(start: number, end: number): void {
    const last = this.html.charAt(end) === '>' ? end : this.html.indexOf('>', end);
    if (this.html.charAt(start - 1) !== '/' || (last > end && /\S/.test(this.html.slice(end, last))))
      throw new Unsure();
    this.builder.close(this.#tagName(start, end), start - 2, last + 1);
  }

  oncomment(start: number, end: number, endOffset: number): void {
    const regular = this.html.startsWith('<!--', start - 4) && endOffset === 2;
    if (!regular && !this.html.startsWith('<?', start - 1)) throw new Unsure();
    this.builder.comment(this.#slice(start, end - endOffset), start - (regular ? 4 : 1), end + 1);
  }

  ondeclaration(start: number, end: number): void {
    this.builder.doctype(this.html.slice(start, end), start - 2, end + 1);
  }

  oncdata(): void {
    throw new Unsure();
  }

  onprocessinginstruction(): void {
    throw new Unsure();
  }

  // Entities are decoded a slice at a time above, which is faster than one event for each.
  ontextentity(): void {}
  onattribentity(): void {}
  onend(): void {}

  #slice(start: number, end: number): string {
    const text = this.html.slice(start, end);
    return this.#hasReturns ? text.replace(/\r\n?/g, '\n') : text;
  }

  /** SVG keeps the case of names such as `linearGradient`. */
  #tagName(start: number, end: number): string {
    const written = this.html.slice(start, end);
    const common = COMMON_NAMES.get(written);
    if (common) return common;
    // rehype-parse reads these as the id and the classes of a selector.
    if (/[#.]/.test(written)) throw new Unsure();
    return this.builder.foreignAt && /^[a-z]/.test(written) ? written : lowerAscii(written);
  }
}
