import type { Block, Prose, Range, Source } from '@answerwright/core';
import type { ProseRole } from '@answerwright/core/internal';
import { MARKER, type ProseHome, ProseRun } from '../text/prose.js';
import type { Meaning, Tag } from './elements.js';
import { createHeading, endsInQuestion } from './headings.js';
import { type OpenBlock, type OpenSection, Outline } from './outline.js';

/** An element that is open. */
export interface Frame {
  readonly tag: Tag;
  meaning: Meaning;
  /** The section in which it opened. */
  readonly section: OpenSection;
  /** Closes with the run of text that it is in. */
  brief?: boolean;
  block?: OpenBlock;
  /** For an item, its first prose; for a `<details>` or `<dl>`, the section that it has opened. */
  first?: Prose;
  inner?: OpenSection;
  level?: number;
}

const CONTAINERS = new Set<Meaning>(['list', 'table', 'quote', 'aside']);
const ROLES = new Set<Meaning>(['item', 'cell', 'quote', 'aside', 'label', 'footnote']);
const TITLES = new Set<Meaning>(['heading', 'summary', 'term']);

/** Turns block-level events into sections, blocks and prose. Markdown, JSX and HTML all come through here. */
export class Flow {
  readonly outline = new Outline();
  readonly frames: Frame[] = [];
  /** The run of text being read. */
  run: ProseRun;
  /** The heading, `<summary>` or `<dt>` being read. Blocks inside it do not break its text. */
  title: Frame | undefined;
  /** An id that no text has followed yet. It leads to the next heading. */
  pendingId: string | undefined;
  #picture: Range | undefined;

  constructor(
    private readonly source: Source,
    private readonly home: ProseHome,
  ) {
    this.run = new ProseRun(home);
  }

  open(tag: Tag, meaning: Meaning): Frame {
    if (!this.title) this.flush();
    const frame: Frame = { tag, meaning, section: this.outline.current };
    if (meaning === 'heading') frame.level = Number(tag.name.charAt(1));
    if (this.title) {
      this.title.level ??= frame.level;
      frame.meaning = 'inline';
    } else if (TITLES.has(meaning)) {
      this.title = frame;
    } else if (meaning === 'row') {
      const block = this.#container(tag);
      if (block?.kind === 'table') (block.rows ??= []).push([]);
    } else if (meaning === 'cell') {
      this.#container(tag)?.rows?.at(-1)?.push(undefined);
    }
    this.frames.push(frame);
    return frame;
  }

  /** Closes a frame and all that were left open inside it. */
  close(frame: Frame, end: number): void {
    const index = this.frames.lastIndexOf(frame);
    while (index >= 0 && this.frames.length > index) {
      const last = this.frames.at(-1);
      if (last === this.title) this.#closeTitle(end);
      else if (!this.title) this.flush();
      if (this.frames.at(-1) === last) this.frames.pop();
      if (last?.inner) this.outline.current = last.section;
    }
  }

  /** An image or the like. Alone it is a block; within text it leaves no trace. */
  picture(range: Range): void {
    this.#picture ??= range;
  }

  /** A block with no prose. */
  leaf(kind: Block['kind'], range: Range): void {
    if (this.title) return;
    this.flush();
    this.#place(kind, range);
  }

  /** Ends the run of text. */
  flush(): void {
    const picture = this.#picture;
    this.#picture = undefined;
    if (this.run.text) {
      const prose = this.#takeRun();
      if (/[^\s\uFFFC\u200B]/.test(prose.text)) this.#addProse(prose, this.#role());
      else if (prose.text.includes(MARKER)) this.#place('embed', prose);
    } else if (picture) {
      this.#place('media', picture);
    } else {
      return;
    }
    while (this.frames.at(-1)?.brief) this.frames.pop();
  }

  #takeRun(): ProseRun {
    const prose = this.run.finish();
    this.run = new ProseRun(this.home);
    return prose;
  }

  #role(): ProseRole {
    const { current } = this.outline;
    const frame = this.frames.findLast(({ meaning, section }) => ROLES.has(meaning) && section === current);
    return (frame?.meaning as ProseRole | undefined) ?? 'paragraph';
  }

  #addProse(prose: ProseRun, role: ProseRole): void {
    prose.role = this.#within('footnote') ? 'footnote' : role;
    this.outline.prose.push(prose);
    if (prose.role === 'footnote') return;
    if (role === 'item') {
      const items = this.frames.filter(({ meaning }) => meaning === 'item');
      prose.parent = items.at(-2)?.first;
      const item = items.at(-1);
      if (item) item.first ??= prose;
    }
    const block = this.#place(role === 'label' ? 'media' : 'paragraph', prose);
    block.prose.push(prose);
    const row = block.rows?.at(-1);
    if (row?.length && this.#within('cell')) row[row.length - 1] ??= prose;
  }

  #within(meaning: Meaning): Frame | undefined {
    return this.frames.findLast((frame) => frame.meaning === meaning);
  }

  #place(kind: Block['kind'], range: Range): OpenBlock {
    this.pendingId = undefined;
    const container = this.#container(range);
    return container ? this.outline.extend(container, range.end) : this.outline.openBlock(kind, range);
  }

  /** The block of the outermost list, table, quote or aside. One that holds the current heading is just layout. */
  #container({ start, end }: Range): OpenBlock | undefined {
    const { current } = this.outline;
    const frame = this.frames.find(({ meaning, section }) => section === current && CONTAINERS.has(meaning));
    if (!frame) return undefined;
    const range = { start: Math.min(frame.tag.start, start), end };
    return (frame.block ??= this.outline.openBlock(frame.meaning as Block['kind'], range));
  }

  #closeTitle(end: number): void {
    const frame = this.title;
    if (!frame) return;
    const prose = this.#takeRun();
    const id = frame.tag.id ?? this.pendingId;
    this.title = this.pendingId = this.#picture = undefined;
    const kind = frame.meaning === 'summary' || frame.meaning === 'term' ? frame.meaning : 'heading';
    const holder = kind === 'heading' ? undefined : this.#within(kind === 'summary' ? 'details' : 'list');
    if (holder?.inner) this.outline.current = holder.section;

    const titlesAnAside =
      kind === 'heading' && (this.#within('aside') ?? this.#within('quote') ?? this.#within('footnote'));
    if (titlesAnAside || (kind !== 'heading' && !holder) || (kind === 'term' && !endsInQuestion(prose.masked))) {
      if (prose.text) this.#addProse(prose, 'label');
      return;
    }
    prose.role = 'heading';
    const { start } = frame.tag;
    const heading = createHeading(this.source, prose, { kind, level: frame.level ?? 0, id, start, end });
    if (holder && !holder.inner) this.#place('details', { start: holder.tag.start, end });
    const collapsed = this.frames.some(({ meaning, tag }) => meaning === 'details' && !tag.open);
    const floor = holder ? this.outline.current : this.frames.findLast(({ inner }) => inner)?.inner;
    this.outline.openSection(heading, collapsed, floor);
    if (holder) holder.inner = this.outline.current;
  }
}
