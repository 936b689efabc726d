import type { Limits, Range, Source } from '@answerwright/core';
import { tooDeep } from '@answerwright/core/internal';
import { align } from '../text/align.js';
import { MARKER, type ProseHome, type ProseRun } from '../text/prose.js';
import { isLeaf, type Meaning, meaningOf, type Tag } from './elements.js';
import { Flow, type Frame } from './flow.js';
import { type Marker, MARKDOWN_TRIGGER, Markers, TEMPLATE_TRIGGER } from './markers.js';

/** An element that a walker has opened and must close. */
export interface Opened {
  readonly tag: Tag;
  readonly meaning: Meaning;
  readonly frame: Frame | undefined;
  readonly run: ProseRun;
  readonly from: number;
  readonly texts: number;
}

/** What tree walkers talk to: elements and text in source order. It reads inline markup and hands blocks to a flow. */
export class Reader {
  readonly flow: Flow;
  readonly code: Range[] = [];
  /** Everything before this offset is front matter or part of a marker, whatever the parser made of it. */
  skipUntil: number;
  /** Where the last text ended. */
  cursor = 0;
  readonly #markers: Markers;
  readonly #trigger: RegExp;
  readonly #triggerOrBracket: RegExp;
  readonly #containers: Frame[] = [];
  #link: { opened: Opened | undefined; start: number; end: number } | undefined;
  #codeIn: ProseRun | undefined;
  #texts = 0;
  #textsAtBreak = -1;

  constructor(
    readonly source: Source,
    readonly limits: Limits,
    home: ProseHome,
    bodyStart: number,
  ) {
    this.flow = new Flow(source, home);
    this.skipUntil = bodyStart;
    this.#markers = new Markers(source.text);
    this.#trigger = new RegExp(source.format === 'html' ? TEMPLATE_TRIGGER : MARKDOWN_TRIGGER);
    this.#triggerOrBracket = new RegExp(`\\]|${this.#trigger.source}`, 'g');
  }

  assertDepth(depth: number, offset: number): void {
    if (depth > this.limits.nesting) throw tooDeep(this.limits, offset);
  }

  /** Opens an element. For a leaf, such as `<pre>`, it gives nothing and the walker skips the content. */
  open(tag: Tag, given: Meaning = meaningOf(tag)): Opened | undefined {
    const { flow } = this;
    let meaning = given === 'button' ? (flow.title ? 'inline' : 'media') : given;
    if (isLeaf(meaning)) return void this.leaf(meaning, tag);
    if (tag.start < this.skipUntil) meaning = 'inline';

    let frame: Frame | undefined;
    if (meaning === 'line-break') this.#lineBreak(tag);
    else if (meaning === 'cite') flow.run.cited = true;
    else if (meaning === 'inline-code') this.#codeIn = flow.run;
    else if (meaning !== 'inline' && meaning !== 'link' && meaning !== 'component') frame = flow.open(tag, meaning);
    if (frame) this.assertDepth(flow.frames.length, tag.start);
    // A wrapper's id is a better name for a section than that of an empty anchor inside it.
    if (tag.id && frame) flow.pendingId = tag.id;
    else if (tag.id && (flow.title || !flow.run.text)) flow.pendingId ??= tag.id;
    return { tag, meaning, frame, run: flow.run, from: flow.run.text.length, texts: this.#texts };
  }

  close({ tag, meaning, frame, run, from, texts }: Opened, end: number): void {
    const { flow } = this;
    const empty = texts === this.#texts;
    if (frame) {
      // An empty <div> is where a script or a component puts something.
      if (empty && (tag.name === 'div' || meaning === 'aside') && (tag.id ?? tag.classes ?? meaning === 'aside')) {
        this.leaf('embed', { start: tag.start, end });
      }
      flow.close(frame, end);
    } else if (meaning === 'component' && empty) {
      this.opaque({ start: tag.start, end });
    } else if (meaning === 'inline-code') {
      this.#codeIn = undefined;
      this.code.push({ start: tag.start, end });
    } else if (meaning === 'link' && tag.href !== undefined && flow.run.text) {
      flow.run.link(run === flow.run ? from : 0, tag.href, { start: tag.start, end });
    }
  }

  leaf(kind: 'code' | 'media' | 'embed' | 'hidden', range: Range): void {
    if (kind === 'hidden' || range.start < this.skipUntil) return;
    this.#texts++;
    if (kind === 'code') this.code.push(range);
    if (kind === 'media') this.flow.picture(range);
    else if (kind === 'code' || !this.flow.run.text) this.flow.leaf(kind, range);
  }

  /** Something inline whose output is unknown. */
  opaque({ start, end }: Range): void {
    if (start < this.skipUntil) return;
    this.#texts++;
    this.flow.run.append(MARKER, start, end);
  }

  /** Ends the run of text, unless it is a heading's. */
  boundary(offset: number): void {
    if (offset >= this.skipUntil && !this.flow.title) this.flow.flush();
  }

  text(value: string, start: number, end: number): void {
    this.cursor = end;
    if (end <= this.skipUntil || (value === '\n' && !this.flow.run.text)) return;
    const trigger = this.#trigger;
    trigger.lastIndex = 0;
    const plain = this.#codeIn === this.flow.run || (!this.#link && !trigger.test(value));
    if (plain && start >= this.skipUntil) return this.#append(value, start, end);

    const { starts, ends } = align(value, this.source.text, start, end);
    let from = 0;
    const appendUpTo = (to: number): void => {
      while (from < to && (starts[from] ?? end) < this.skipUntil) from++;
      if (from < to) this.#append(value.slice(from, to), starts[from] ?? start, ends[to - 1] ?? end);
      from = to;
    };
    for (const { index } of plain ? [] : value.matchAll(this.#triggerOrBracket)) {
      const offset = starts[index] ?? end;
      if (offset < this.skipUntil) continue;
      const link = this.#link && offset >= this.#link.start ? this.#link : undefined;
      const marker = link ? { kind: 'silent' as const, end: link.end } : this.#markers.at(offset);
      if (!marker) continue;
      appendUpTo(index);
      if (link?.opened) this.close(link.opened, link.end);
      if (link) this.#link = undefined;
      this.#apply(marker, offset);
      this.skipUntil = marker.end;
    }
    appendUpTo(value.length);
  }

  /** Text from a node with no position, as plugins make. What cannot be found in the source was generated. */
  strayText(value: string, limit: number): void {
    const { text } = this.source;
    const probe = /[^\s&<>]{1,12}/.exec(value)?.[0];
    const from = Math.max(this.cursor, this.skipUntil);
    if (!probe) return this.flow.run.append(value, from, from);
    const found = text.slice(from, Math.min(limit, from + 500)).indexOf(probe);
    if (found < 0) return this.opaque({ start: from, end: from });
    const start = Math.max(from, from + found - value.indexOf(probe));
    this.text(value, start, align(value, text, start, limit).ends.at(-1) ?? limit);
  }

  /** Closes whatever is still open. */
  finish(): void {
    const [outermost] = this.flow.frames;
    if (outermost) this.flow.close(outermost, this.cursor);
    this.flow.flush();
  }

  /** Two in a row leave a blank line, which a reader takes for a new paragraph. */
  #lineBreak({ start, end }: Range): void {
    if (this.#textsAtBreak === this.#texts) this.boundary(start);
    else this.flow.run.append(' ', start, end);
    this.#textsAtBreak = this.#texts;
  }

  #append(value: string, start: number, end: number): void {
    const { run } = this.flow;
    const before = run.text.length;
    run.append(value, start, end, this.#codeIn === run);
    if (run.text.length > before) this.#texts++;
  }

  #apply({ kind, end, target }: Marker, start: number): void {
    const { flow } = this;
    const tag = { name: '', start, end };
    if (kind === 'opaque') this.opaque(tag);
    else if (kind === 'code') this.leaf('code', tag);
    else if (kind === 'citation') flow.run.cited = true;
    else if (target) this.#link = { ...target, opened: this.open({ ...tag, href: target.url }, 'link') };
    else if (flow.title || kind === 'silent') return;
    else if (kind === 'boundary') {
      if (/[\r\n]/.test(this.source.text.charAt(start - 1) + this.source.text.charAt(end))) flow.flush();
    } else if (kind === 'alert') {
      const quote = flow.frames.findLast(({ meaning }) => meaning === 'quote');
      if (quote) quote.meaning = 'aside';
    } else if (kind === 'close') {
      const container = this.#containers.pop();
      if (container) flow.close(container, end);
    } else if (kind === 'open-aside' || kind === 'open-group') {
      this.#containers.push(flow.open(tag, kind === 'open-aside' ? 'aside' : 'block'));
      this.assertDepth(flow.frames.length, start);
    } else if (!flow.run.text) {
      flow.open(tag, kind === 'footnote' ? 'footnote' : 'aside').brief = true;
    }
  }
}
