import type { Range } from '@answerwright/core';
import { MARKER } from '@answerwright/document/internal';
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n|[^]))|[^]/gi;
const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;' };

function cook([written, ...groups]: RegExpExecArray): string {
  const hex = groups[0] ?? groups[1] ?? groups[2];
  if (hex) return String.fromCodePoint(parseInt(hex, 16));
  const [, , , escaped] = groups;
  return escaped === undefined ? written : /[\r\n]/.test(escaped) ? '' : escaped.replace(/[nrtvf]/, ' ');
}

/** The text of a script, written out as the HTML that it stands for, with the way back to the script. */
export class Passage {
  html = '';
  /** Whether any of it is the script's own text. */
  hasText = false;
  /** For each unit of `html`, its range in the script; none for what was added. */
  readonly #origins: (Range | undefined)[] = [];
  #last = '';

  constructor(private readonly script: string) {}

  #add(html: string, origin?: Range): void {
    this.html += html;
    for (let index = 0; index < html.length; index++) this.#origins.push(origin);
    this.hasText ||= origin !== undefined;
  }

  element(tag: string, content: () => void): void {
    this.#add(`<${tag}>`);
    content();
    if (tag !== 'br') this.#add(`</${tag}>`);
  }

  /** Words that give context and are never reported. */
  context(text: string): void {
    this.#add(text.replace(/[&<]/g, (found) => ENTITIES[found] ?? found));
    this.#last = '';
  }

  /** Something that is computed. */
  unknown(): void {
    this.context(MARKER);
  }

  /** Styles keep `<b>$29</b><i>14 days</i>` apart, so the two numbers must not be read as one. */
  #separate(text: string): void {
    if (/[a-z\d%]/i.test(this.#last) && /^[a-z\d]|^\p{Sc}\d/iu.test(text)) this.#add(' ');
    this.#last = text.at(-1) ?? this.#last;
  }

  /** JSX text, which has the entities of HTML. White space at either end is dropped when it has a line break. */
  markup(start: number, end: number): void {
    const written = this.script.slice(start, end);
    const [lead, tail] = [
      written.slice(0, written.length - written.trimStart().length),
      written.slice(written.trimEnd().length),
    ];
    const [from, to] = [start + (lead.includes('\n') ? lead.length : 0), end - (tail.includes('\n') ? tail.length : 0)];
    this.#separate(this.script.slice(from, to));
    for (let at = from; at < to; at++)
      this.#add(this.script.charAt(at).replace('<', '&lt;'), { start: at, end: at + 1 });
  }

  #cooked(start: number, end: number): void {
    const written = this.script.slice(start, end);
    this.#separate(written);
    for (const match of written.matchAll(ESCAPE)) {
      const text = cook(match);
      this.#add(ENTITIES[text] ?? text, { start: start + match.index, end: start + match.index + match[0].length });
    }
  }

  /** A string, a number or a template. */
  literal(node: TSESTree.Literal | TSESTree.TemplateLiteral): void {
    const [start, end] = node.range;
    if (node.type === AST_NODE_TYPES.TemplateLiteral) {
      for (const { range, tail } of node.quasis) {
        this.#cooked(range[0] + 1, range[1] - (tail ? 1 : 2));
        if (!tail) this.unknown();
      }
    } else if (typeof node.value !== 'string') this.#cooked(start, end);
    else if (node.parent.type === AST_NODE_TYPES.JSXAttribute) this.markup(start + 1, end - 1);
    else this.#cooked(start + 1, end - 1);
  }

  /** Where a range of the HTML is in the script. There is no such place for added words, or next to a computed part. */
  originOf({ start, end }: Range): Range | undefined {
    const own = this.#origins.slice(start, end).filter((origin) => origin !== undefined);
    const [first, last] = [own[0], own.at(-1)];
    const computed = this.html.slice(Math.max(0, start - 1), end + 1).includes(MARKER);
    return first && last && !computed && first.start < last.end ? { start: first.start, end: last.end } : undefined;
  }
}
