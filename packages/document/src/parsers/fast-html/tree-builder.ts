import type { Limits, Source } from '@answerwright/core';
import { tooDeep } from '@answerwright/core/internal';
import type { Element, ElementContent, Properties, Root } from 'hast';
import * as kinds from '../../html/element-kinds.js';
import { endAt, Span } from './span.js';

/** Thrown for markup that a browser would repair by moving or copying elements. */
export class Unsure extends Error {}

const MODES = { beforeHtml: 0, beforeHead: 1, inHead: 2, afterHead: 3, inBody: 4 };
const ONLY_IN_TABLE = new Set(['table', 'tbody', 'tfoot', 'thead', 'tr', 'colgroup']);
const HOLDS_HTML = /^(?:foreignobject|desc|title|m[ions]|mtext|annotation-xml)$/i;
const NOT_SPACE = /[^ \t\n\f]/;

/** The regular part of the HTML Standard's tree construction, giving the tree that rehype-parse gives. */
export class TreeBuilder {
  readonly root: Root = { type: 'root', children: [], data: { quirksMode: true } };
  /** The depth of the stack at which SVG or MathML began, or 0. */
  foreignAt = 0;
  readonly #stack: Element[] = [];
  readonly #ended = new Set<Element>();
  #parent: Root | Element = this.root;
  #mode = MODES.beforeHtml;
  #standards = false;
  #sawStrayEnd = false;
  /** The name of the innermost open element. */
  current = '';

  constructor(
    private readonly source: Source,
    private readonly limits: Limits,
  ) {}

  doctype(text: string, start: number, end: number): void {
    // A stray one moves the implied end of the elements that are open.
    if (this.#mode >= MODES.inBody) throw new Unsure();
    if (this.#mode !== MODES.beforeHtml) return;
    this.#standards = /^doctype\s+html\s*$|XHTML 1|4\.01\/\/EN/i.test(text);
    this.root.children.push({ type: 'doctype', position: this.#position(start, end) });
  }

  comment(value: string, start: number, end: number): void {
    this.#append({ type: 'comment', value, position: this.#position(start, end) });
  }

  text(value: string, start: number, end: number): void {
    if (this.#mode < MODES.inBody && !this.#inHeadElement()) {
      if (NOT_SPACE.test(value)) this.#advance(MODES.inBody, start);
      else if (this.#mode < MODES.inHead) return;
    } else if (ONLY_IN_TABLE.has(this.current) && NOT_SPACE.test(value)) throw new Unsure();
    const last = this.#parent.children.at(-1);
    if (last?.type === 'text' && last.position) {
      last.value += value;
      endAt(last, end);
    } else {
      this.#append({ type: 'text', value, position: this.#position(start, end) });
    }
  }

  open(name: string, properties: Properties, selfClosing: boolean, start: number, end: number): void {
    if (this.foreignAt) {
      if (kinds.LEAVES_FOREIGN.has(name.toLowerCase()) || HOLDS_HTML.test(this.current)) throw new Unsure();
    } else if (name === 'html' || name === 'head' || name === 'body') {
      const mode = { html: MODES.beforeHtml, head: MODES.beforeHead, body: MODES.afterHead }[name];
      if (this.#mode > mode || this.#inHeadElement()) throw new Unsure();
      this.#advance(mode, start);
      this.#mode = mode + 1;
    } else {
      if (this.#mode < MODES.inBody) this.#leaveHeadFor(name, start);
      if (
        name !== 'span' ||
        ONLY_IN_TABLE.has(this.current) ||
        this.current.includes('opt') ||
        this.current === 'select'
      ) {
        this.#makeRoomFor(name, start);
      }
    }
    const foreign = this.foreignAt > 0 || name === 'svg' || name === 'math';
    this.#push({ type: 'element', tagName: name, properties, children: [], position: this.#position(start, end) });
    if (foreign) this.foreignAt ||= this.#stack.length;
    if (foreign ? selfClosing : kinds.VOID.has(name)) this.#pop(end);
  }

  close(name: string, start: number, end: number): void {
    if (name === 'body' || name === 'html') return this.#closeDocument(name, start, end);
    if (name === this.current) {
      if (name === 'head') this.#mode = MODES.afterHead;
      return this.#pop(end);
    }
    const index = this.#stack.findLastIndex(({ tagName }) => tagName === name);
    if (this.foreignAt || name === 'br' || name === 'head' || kinds.HEADINGS.has(name)) throw new Unsure();
    this.#sawStrayEnd ||= index < 0;
    if (name === 'p') return this.#closeMissingParagraph(index, end);
    if (index < 0 && this.current !== 'colgroup') return;
    const inTable = name === 'table' || kinds.TABLE_PARTS.has(name);
    const closesOthers =
      inTable || name === 'select' || name === 'button' || (kinds.CLOSES_P.has(name) && name !== 'form');
    while (this.#stack.length > index + 1) {
      const implied = kinds.OPTIONAL_END.has(this.current) && (inTable || !kinds.TABLE_PARTS.has(this.current));
      if (index < 0 || !closesOthers || !implied) throw new Unsure();
      this.#popUnclosed(start);
    }
    this.#pop(end);
  }

  finish(): Root {
    const end = this.source.text.length;
    // After a stray end tag, parse5 places the ends that are only implied differently.
    const open = this.#stack.filter(({ tagName }) => !/^(?:html|head|body)$/.test(tagName));
    if (open.some(({ tagName }) => this.#sawStrayEnd || !kinds.OPTIONAL_END.has(tagName))) throw new Unsure();
    this.#advance(MODES.inBody, end);
    while (this.#stack.length > 0) this.#pop(end);
    this.root.position = this.#position(0, end);
    return this.root;
  }

  #inHeadElement(): boolean {
    return (
      this.#mode === MODES.inHead && this.current !== 'head' && (this.current !== 'noscript' || this.#has('template'))
    );
  }

  #leaveHeadFor(name: string, start: number): void {
    if (this.#inHeadElement()) return;
    if (!kinds.HEAD_CONTENT.has(name) || (name === 'noscript' && this.#mode === MODES.afterHead))
      return this.#advance(MODES.inBody, start);
    if (this.#mode === MODES.afterHead || (this.current === 'noscript' && !['link', 'meta', 'style'].includes(name)))
      throw new Unsure();
    this.#advance(MODES.inHead, start);
  }

  /** Adds the `<html>`, `<head>` and `<body>` that the source leaves out. */
  #advance(mode: number, offset: number): void {
    for (; this.#mode < mode; this.#mode++) {
      if (this.#mode !== MODES.inHead) this.#imply(['html', 'head', '', 'body'][this.#mode] ?? '');
      else while (this.current !== 'html') this.#pop(offset);
    }
  }

  /** A `</p>` with no `<p>` makes an empty paragraph. */
  #closeMissingParagraph(index: number, end: number): void {
    if (index >= 0 || this.#mode < MODES.inBody || ONLY_IN_TABLE.has(this.current) || this.#has('select'))
      throw new Unsure();
    this.#imply('p');
    this.#pop(end);
  }

  #closeDocument(name: string, start: number, end: number): void {
    if (this.#mode < MODES.inBody || this.foreignAt || this.#stack.length > 2) throw new Unsure();
    for (const element of this.#stack.slice(name === 'html' ? 0 : 1, 2)) {
      if (element.position && !this.#ended.has(element)) endAt(element, element.tagName === name ? end : start);
      if (element.tagName === name) this.#ended.add(element);
    }
  }

  /** Closes what a start tag closes. */
  #makeRoomFor(name: string, start: number): void {
    const { current } = this;
    if (kinds.IRREGULAR.has(name)) throw new Unsure();
    if (kinds.TABLE_PARTS.has(name)) return this.#makeRoomInTable(name, start);
    if (
      ONLY_IN_TABLE.has(current) &&
      (current === 'colgroup' || (name !== 'script' && name !== 'style' && name !== 'template'))
    )
      throw new Unsure();
    if (name === 'option' || name === 'optgroup') {
      if (current === 'option') this.#popUnclosed(start);
      if (name === 'optgroup' && this.current === 'optgroup') throw new Unsure();
    } else if (current === 'select' || current === 'option' || current === 'optgroup') throw new Unsure();
    if ((name === 'a' || name === 'form' || name === 'button') && this.#has(name)) throw new Unsure();
    if ((name === 'rt' || name === 'rp') && current !== 'ruby') throw new Unsure();
    if (!kinds.CLOSES_P.has(name)) return;

    if (name === 'li' || name === 'dd' || name === 'dt') {
      const closed = name === 'li' ? /^li$/ : /^d[dt]$/;
      const blocks = (tag: string): boolean =>
        kinds.SCOPES.has(tag) || tag === 'noscript' || (kinds.CLOSES_P.has(tag) && !/^(?:address|div|p)$/.test(tag));
      this.#closeNearest((tag) => closed.test(tag), blocks, start);
    }
    const closedP = this.#closeNearest(isParagraph, endsSearchForParagraph, start);
    if (
      (closedP && name === 'table' && !this.#standards) ||
      (kinds.HEADINGS.has(name) && kinds.HEADINGS.has(this.current))
    )
      throw new Unsure();
  }

  #makeRoomInTable(name: string, start: number): void {
    const cell = name === 'td' || name === 'th';
    const table = this.#stack.findLast(({ tagName }) => tagName === 'table' || tagName === 'template');
    if (table?.tagName !== 'table' || (name === 'col' && this.current !== 'colgroup')) throw new Unsure();
    const fits = (tag: string): boolean =>
      name === 'col' || tag === 'table' || (kinds.ROW_GROUPS.has(tag) ? cell || name === 'tr' : cell && tag === 'tr');
    while (!fits(this.current)) {
      if (!kinds.OPTIONAL_END.has(this.current)) throw new Unsure();
      this.#popUnclosed(start);
    }
    if (this.current === 'table' && (cell || name === 'tr')) this.#imply('tbody');
    if (cell && this.current !== 'tr') this.#imply('tr');
  }

  #closeNearest(wanted: (tag: string) => boolean, blocks: (tag: string) => boolean, offset: number): boolean {
    const index = this.#stack.findLastIndex(({ tagName }) => wanted(tagName) || blocks(tagName));
    if (!wanted(this.#stack[index]?.tagName ?? '')) return false;
    while (this.#stack.length > index) {
      if (kinds.FORMATTING.has(this.current)) throw new Unsure();
      this.#popUnclosed(offset);
    }
    return true;
  }

  #has(name: string): boolean {
    return this.#stack.some(({ tagName }) => tagName === name);
  }

  #imply(tagName: string): void {
    this.#push({ type: 'element', tagName, properties: {}, children: [], position: undefined });
  }

  #push(element: Element): void {
    if (this.#stack.length >= this.limits.nesting) throw tooDeep(this.limits, element.position?.start.offset ?? 0);
    this.#append(element);
    if (element.tagName === 'template' && !this.foreignAt) element.content = { type: 'root', children: [] };
    this.#stack.push(element);
    this.#enter(element);
  }

  #pop(end: number): void {
    if (this.#stack.length === this.foreignAt) this.foreignAt = 0;
    const element = this.#stack.pop();
    if (element?.position && (this.#stack.length > 1 || !this.#ended.has(element))) endAt(element, end);
    const parent = this.#stack.at(-1);
    if (parent) this.#enter(parent);
  }

  /** rehype-parse ends an element that has no end tag with its last child, so before any stray end tag after that. */
  #popUnclosed(offset: number): void {
    this.#pop(this.#parent.children.at(-1)?.position?.end.offset ?? offset);
  }

  #enter(element: Element): void {
    this.current = element.tagName;
    this.#parent = element.content ?? element;
  }

  /** Most elements have one child, and a push onto an empty array reserves room for 17. */
  #append(node: ElementContent): void {
    if (this.#parent.children.length === 0) this.#parent.children = [node];
    else this.#parent.children.push(node);
  }

  #position(start: number, end: number): Span {
    return new Span(this.source, start, end);
  }
}

function isParagraph(tag: string): boolean {
  return tag === 'p';
}

/** Another block would have closed any `<p>` around it already. */
function endsSearchForParagraph(tag: string): boolean {
  return kinds.SCOPES.has(tag) || kinds.CLOSES_P.has(tag);
}
