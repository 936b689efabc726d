import { ASIDE_NAME } from './elements.js';

/** Syntax that site generators add to Markdown and HTML, and that parsers hand over as plain text. */
export interface Marker {
  kind:
    | 'opaque' // gives unknown output
    | 'silent' // gives none
    | 'boundary' // wraps blocks
    | 'code'
    | 'open-aside'
    | 'open-group'
    | 'close'
    | 'brief-aside' // an aside until the paragraph ends
    | 'alert'
    | 'citation'
    | 'footnote'
    | 'link';
  end: number;
  /** For a link: where the text ends, and what follows it. */
  target?: { start: number; end: number; url: string };
}

/** What a marker can start with. */
export const MARKDOWN_TRIGGER = /[{[]|:::|!!!|\?\?\?|\$\$|<<<|--8<--|===|import /g;
export const TEMPLATE_TRIGGER = /\{[{%]/g;

const TAG =
  /\{\{[<%]-?\s*(?!\s)((?:\/\s*(?!\s))?[\w./-]*)(?![\w./-])[^]{0,2000}?[>%]\}\}|\{%-?\s*(?!\s)(\/?[\w-]*)(?![\w-])[^]{0,2000}?%\}|\{\{[^]{0,500}?\}\}+/y;
const CLOSING_TAG = /\{(?:\{[<%]|%)-?\s*(?:\/\s*|end_?)([\w./-]+)/g;
const CODE_TAG = /^(?:highlight|code|codeblock|mermaid|katex|math|comment|capture|schema|javascript|stylesheet)$/;
const CONTROL_TAG = /^(?:assign|set|else|elsif|elif|when|break|continue|raw|endraw|if|endif|unless|endunless|#|)$/;

/** The first match wins. `true` asks for the start of a line. */
const PATTERNS: [RegExp, Marker['kind'], atLineStart?: true][] = [
  [/\{:[^{}\r\n]*\.(?:note|warning|tip|info|important)\b[^{}\r\n]*\}/y, 'brief-aside', true],
  [/\{(?::|\s?[#.][\w\u00C0-\uFFFF])[^{}\r\n]{0,200}\}|\{\s*\/\*[^]{0,2000}?\*\/\s*\}/y, 'silent'],
  [/\[\[toc\]\]|\[toc\](?![([])|(?:<<<|--8<--) [^\r\n]+/iy, 'opaque', true],
  [/\[![a-z]+\][+-]?/iy, 'alert', true],
  [/\[\^[^\s\]]{1,50}\]:/y, 'footnote', true],
  [/\[\^[^\s\]]{1,50}\]/y, 'citation'],
  [/\[[^\]\r\n]{1,200}\]:[ \t]*\S{0,200}?\{[{%][^\r\n]*/y, 'silent', true],
  [/import [^\r\n]{0,300}["'];?(?=[ \t]*(?:[\r\n]|$))/y, 'silent', true],
  [/(?:!!!|\?\?\?\+?) [a-z][^\r\n]*/iy, 'brief-aside', true],
  [/=== "[^\r\n]*/y, 'boundary', true],
  [/\$\$[^]{0,5000}?\$\$/y, 'code', true],
];
const CONTAINER = /:{3,}[ \t]*(?:\{\.?)?([\w-]*)[^\r\n]*/y;
const TEMPLATED_LINK =
  /\[[^[\]]{1,300}(\]\(([^()\s{]{0,200}\{[{%][^]{0,500}?[}%]\}[^()\r\n]{0,200})\)|\]\[([a-z][^[\]]{0,80})\])/iy;

/** Reads the markers of one source. */
export class Markers {
  #closers: Map<string, number[]> | undefined;

  constructor(private readonly text: string) {}

  at(offset: number): Marker | undefined {
    const tag = this.#match(TAG, offset);
    if (tag) return this.#tag(tag, offset + tag[0].length);
    const lineStart = /(?:^|[\r\n])[ \t>]*$/.test(this.text.slice(Math.max(0, offset - 40), offset));
    for (const [pattern, kind, atLineStart] of PATTERNS) {
      if ((lineStart || !atLineStart) && this.#match(pattern, offset)) return { kind, end: pattern.lastIndex };
    }
    const container = lineStart && this.#match(CONTAINER, offset);
    if (container) {
      const name = container[1] ?? '';
      const kind = !name ? 'close' : ASIDE_NAME.test(name) ? 'open-aside' : 'open-group';
      return { kind, end: CONTAINER.lastIndex };
    }
    const link = !/[\w\]]/.test(this.text.charAt(offset - 1)) && this.#match(TEMPLATED_LINK, offset);
    if (!link) return undefined;
    const end = TEMPLATED_LINK.lastIndex;
    const target = { start: end - (link[1]?.length ?? 0), end, url: link[2] ?? link[3] ?? '' };
    return { kind: 'link', end: offset + 1, target };
  }

  #match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.text);
  }

  /** A Hugo shortcode, a Liquid, Nunjucks or Markdoc tag, or an interpolation. */
  #tag(match: RegExpExecArray, end: number): Marker {
    const written = match[1] ?? match[2];
    if (written === undefined || match[0].includes('/*')) return { kind: 'opaque', end };
    if (match[2] !== undefined && CONTROL_TAG.test(written)) return { kind: 'silent', end };
    const name = written.replace(/^(?:\/\s*|end_?)/, '');
    const aside = ASIDE_NAME.test(name);
    const closer = this.#closerAfter(name, name === written ? end : match.index);
    if (closer === undefined || /\/\s*[>%]\}+$/.test(match[0])) return { kind: 'opaque', end };
    if (name !== written) return { kind: aside ? 'close' : 'boundary', end };
    if (!CODE_TAG.test(name)) return { kind: aside ? 'open-aside' : 'boundary', end };
    const kind = name === 'comment' || name === 'capture' ? 'silent' : 'code';
    return { kind, end: this.#match(TAG, closer) ? TAG.lastIndex : closer };
  }

  #closerAfter(name: string, offset: number): number | undefined {
    if (!this.#closers) {
      this.#closers = new Map();
      for (const { 1: closed = '', index } of [...this.text.matchAll(CLOSING_TAG)].reverse()) {
        const offsets = this.#closers.get(closed) ?? [];
        this.#closers.set(closed, offsets);
        offsets.push(index);
      }
    }
    const offsets = this.#closers.get(name) ?? [];
    while ((offsets.at(-1) ?? Infinity) < offset) offsets.pop();
    return offsets.at(-1);
  }
}
