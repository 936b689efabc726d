import { Tokenizer } from 'htmlparser2';
import { align } from '../text/align.js';
import { VOID } from '../html/element-kinds.js';
import { standsForContent, type Tag } from './elements.js';
import type { Opened, Reader } from './reader.js';

/** Builds a tag from attributes as they are written. */
export function tagOf(name: string, start: number, end: number, attributes: ReadonlyMap<string, string>): Tag {
  return {
    name,
    start,
    end,
    id: attributes.get('id') ?? (name === 'a' ? attributes.get('name') : undefined),
    classes: attributes.get('class') ?? attributes.get('classname'),
    href: attributes.get('href'),
    role: attributes.get('role'),
    open: attributes.has('open'),
    ariaHidden: attributes.get('aria-hidden') === 'true',
  };
}

/** Reads the HTML in a Markdown file. An element may open in one piece and close in a later one, with Markdown between. */
export class RawHtml {
  readonly #opened: Opened[] = [];

  constructor(private readonly reader: Reader) {}

  read(html: string, start: number, end: number): void {
    const { reader } = this;
    const alignment = html.length === end - start ? undefined : align(html, reader.source.text, start, end);
    const startOf = (index: number): number => alignment?.starts[index] ?? Math.min(end, start + index);
    const endOf = (index: number): number => alignment?.ends[index - 1] ?? Math.min(end, start + index);
    const attributes = new Map<string, string>();
    let [name, tagStart, attribute, value, textEnd] = ['', 0, '', '', 0];

    const openTag = (last: number, selfClosing: boolean): void => {
      textEnd = last + 1;
      this.#open(tagOf(name, startOf(tagStart), endOf(textEnd), attributes), selfClosing || VOID.has(name));
    };
    const text = (content: string, from: number, to: number): void => {
      textEnd = to;
      reader.text(content, startOf(from), endOf(to));
    };
    const ignore = (): void => undefined;
    const tokenizer = new Tokenizer(
      { recognizeSelfClosing: true },
      {
        onopentagname(from, to) {
          [name, tagStart] = [tagName(html.slice(from, to)), from - 1];
          attributes.clear();
        },
        onattribname: (from, to) => ([attribute, value] = [html.slice(from, to).toLowerCase(), '']),
        onattribdata: (from, to) => (value += html.slice(from, to)),
        onattribentity: (code) => (value += String.fromCodePoint(code)),
        onattribend: () => attributes.set(attribute, value),
        onopentagend: (last) => openTag(last, false),
        onselfclosingtag: (last) => openTag(last, true),
        onclosetag: (from, to) => {
          textEnd = html.indexOf('>', to) + 1 || html.length;
          this.#close(tagName(html.slice(from, to)), endOf(textEnd));
        },
        ontext: (from, to) => text(html.slice(from, to), from, to),
        ontextentity: (code, to) => text(String.fromCodePoint(code), Math.min(textEnd, to), to),
        oncomment(from, to) {
          textEnd = to + 1;
          const range = { start: startOf(from - 4), end: endOf(textEnd) };
          if (standsForContent(html.slice(from, to))) reader.leaf('embed', range);
        },
        oncdata: ignore,
        ondeclaration: ignore,
        onprocessinginstruction: ignore,
        onend: ignore,
      },
    );
    tokenizer.write(html);
    tokenizer.end();
  }

  #open(tag: Tag, empty: boolean): void {
    const { reader } = this;
    if (tag.start < reader.skipUntil) return;
    const sibling = this.#opened.at(-1)?.tag.name;
    if (sibling && IMPLIED_ENDS[tag.name]?.includes(sibling)) this.#close(sibling, tag.start);
    const leafEnd = empty ? tag.end : undefined;
    const opened = reader.open(tag);
    if (!opened) reader.skipUntil = leafEnd ?? this.#endOfLeaf(tag);
    else if (empty) reader.close(opened, tag.end);
    else this.#opened.push(opened);
  }

  #close(name: string, end: number): void {
    if (end <= this.reader.skipUntil) return;
    // Text such as `List<T>` opens elements that never close, so the search for a match is kept short.
    const recent = this.#opened.slice(-50).findLastIndex(({ tag }) => tag.name === name);
    if (recent < 0) return;
    const index = Math.max(0, this.#opened.length - 50) + recent;
    for (const opened of this.#opened.splice(index).reverse()) this.reader.close(opened, end);
  }

  /** Where an element whose content is not read ends. One that never closes hides nothing. */
  #endOfLeaf(tag: Tag): number {
    if (this.#unclosed.has(tag.name)) return tag.end;
    const tags = new RegExp(`<(/?)${tag.name}(?=[\\s>])[^<>]*>`, 'gi');
    tags.lastIndex = tag.end;
    for (let depth = 1, match; (match = tags.exec(this.reader.source.text));) {
      depth += match[1] ? -1 : 1;
      if (depth > 0) continue;
      if (tag.name === 'pre') this.reader.code.push({ start: tag.start, end: tags.lastIndex });
      return tags.lastIndex;
    }
    this.#unclosed.add(tag.name);
    return tag.end;
  }

  readonly #unclosed = new Set<string>();
}

const IMPLIED_ENDS: Partial<Record<string, string[]>> = {
  li: ['li'],
  dt: ['dt', 'dd'],
  dd: ['dt', 'dd'],
  td: ['td', 'th'],
  th: ['td', 'th'],
  p: ['p'],
};

/** `<Badge>` is a component; `<DIV>` is old HTML. */
function tagName(written: string): string {
  return written === written.toUpperCase() ? written.toLowerCase() : written;
}
