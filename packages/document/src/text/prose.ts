import type { Link, Prose, Range, Sentence } from '@answerwright/core';
import { lastAtOrBefore, type ProseRole, type Span } from '@answerwright/core/internal';
import { align, type Alignment } from './align.js';
import { splitSentences } from './sentences.js';
import { countWords } from './words.js';

/** Stands in prose for something that is not text: a shortcode, a component, masked code. */
export const MARKER = '\uFFFC';

const LOOSE_SPACE = /[ \t\r\n\f]{2,}|[\t\r\n\f]/g;

/** What prose needs from its document. The language is only known once all text is read. */
export interface ProseHome {
  readonly text: string;
  language(): string;
}

/**
 * Prose that is put together piece by piece. Each piece keeps the range that it came from, and characters are only
 * mapped to offsets when a rule asks, which few do.
 */
export class ProseRun implements Prose {
  text = '';
  role: ProseRole = 'paragraph';
  links: Link[] = [];
  cited = false;
  parent: Prose | undefined;
  start = 0;
  end = 0;
  readonly #home: ProseHome;
  readonly #indexes: number[] = [];
  readonly #bounds: number[] = [];
  readonly #code: Span[] = [];
  #afterSpace = true;
  #alignments: Map<number, Alignment> | undefined;
  #masked: string | undefined;
  #sentences: Sentence[] | undefined;
  #words: number | undefined;

  constructor(home: ProseHome) {
    this.#home = home;
  }

  /** Adds text that was parsed from the source between two offsets. */
  append(value: string, start: number, end: number, code = false): void {
    let piece = value.replace(LOOSE_SPACE, ' ');
    if (this.#afterSpace && piece.charCodeAt(0) === 32) piece = piece.slice(1);
    if (!piece) return;
    const from = this.text.length;
    this.#indexes.push(from);
    this.#bounds.push(start, end);
    if (code) this.#code.push({ from, to: from + piece.length });
    this.text += piece;
    this.#afterSpace = piece.charCodeAt(piece.length - 1) === 32;
  }

  /** Makes a link of all text from an index on. */
  link(from: number, url: string, { start, end }: Range): void {
    // Cutting the text while it grows would copy all of it for each link, so that waits for `finish`.
    this.links.push({ from, to: this.text.length, url, text: '', start, end });
  }

  /** Trims the text and fixes the range. Nothing is appended after this. */
  finish(): this {
    this.text = this.text.trimEnd();
    this.links = this.links.map((link) => ({ ...link, text: this.text.slice(link.from, link.to).trim() }));
    while (this.#indexes.length > 1 && (this.#indexes.at(-1) ?? 0) >= this.text.length) this.#indexes.pop();
    const source = this.#home.text;
    const last = this.#indexes.length - 1;
    this.start = this.#bounds[0] ?? 0;
    this.end = this.#bounds[last * 2 + 1] ?? this.start;
    while (this.start < this.end && source.charCodeAt(this.start) <= 32) this.start++;
    while (this.end > this.start && source.charCodeAt(this.end - 1) <= 32) this.end--;
    return this;
  }

  get masked(): string {
    if (this.#masked !== undefined) return this.#masked;
    let masked = '';
    for (const { from, to } of this.#code) masked += this.text.slice(masked.length, from) + MARKER.repeat(to - from);
    return (this.#masked = (masked + this.text.slice(masked.length)).slice(0, this.text.length));
  }

  get sentences(): readonly Sentence[] {
    return (this.#sentences ??= splitSentences(this.masked, this.#home.language()).map(({ from, to }) => ({
      from,
      to,
      text: this.text.slice(from, to),
      ...this.range(from, to),
    })));
  }

  get words(): number {
    return (this.#words ??= countWords(this.masked));
  }

  range(from: number, to: number): Range {
    const start = from <= 0 ? this.start : this.#offset(from, 'starts');
    return { start, end: to <= from ? start : to >= this.text.length ? this.end : this.#offset(to - 1, 'ends') };
  }

  #offset(index: number, side: keyof Alignment): number {
    if (index >= this.text.length) return this.end;
    const piece = lastAtOrBefore(this.#indexes, index);
    const first = this.#indexes[piece] ?? 0;
    const text = this.text.slice(first, this.#indexes[piece + 1]);
    const start = this.#bounds[piece * 2] ?? 0;
    const end = this.#bounds[piece * 2 + 1] ?? start;
    if (text === MARKER) return side === 'starts' ? start : end;
    if (text.length === end - start) return start + index - first + (side === 'ends' ? 1 : 0);
    this.#alignments ??= new Map();
    const alignment = this.#alignments.get(piece) ?? align(text, this.#home.text, start, end);
    this.#alignments.set(piece, alignment);
    return alignment[side][index - first] ?? end;
  }
}

/** Prose from one value, such as a front matter field or an attribute. */
export function fieldProse(home: ProseHome, value: string, { start, end }: Range): Prose {
  const prose = new ProseRun(home);
  prose.role = 'field';
  prose.append(value, start, end);
  return prose.finish();
}
