import type { Block, Heading, Prose, Range, Section } from '@answerwright/core';

type Mutable<Shape> = { -readonly [Key in keyof Shape]: Shape[Key] };

export interface OpenBlock extends Mutable<Block> {
  prose: Prose[];
  rows?: (Prose | undefined)[][];
}

export interface OpenSection extends Mutable<Section> {
  heading: Mutable<Heading> | undefined;
  blocks: OpenBlock[];
  parent: OpenSection | undefined;
  children: OpenSection[];
}

/** The sections of a document as they are read. */
export class Outline {
  current: OpenSection = section(undefined, undefined, false);
  readonly sections = [this.current];
  readonly prose: Prose[] = [];

  /** Opens a section. It cannot climb out of `floor`, the `<details>` or `<dt>` section that it stands in. */
  openSection(heading: Heading, collapsed: boolean, floor: OpenSection | undefined): void {
    let parent = this.current;
    while (heading.level > 0 && parent !== floor && parent.parent && (parent.heading?.level ?? 0) >= heading.level) {
      parent = parent.parent;
    }
    this.current = section(heading, parent, collapsed);
    parent.children.push(this.current);
    this.sections.push(this.current);
    this.prose.push(heading.prose);
  }

  openBlock(kind: Block['kind'], { start, end }: Range): OpenBlock {
    const block: OpenBlock = { kind, start, end, prose: [] };
    this.current.blocks.push(block);
    return this.extend(block, end);
  }

  extend(block: OpenBlock, end: number): OpenBlock {
    block.end = Math.max(block.end, end);
    this.current.end = Math.max(this.current.end, end);
    return block;
  }
}

function section(heading: Heading | undefined, parent: OpenSection | undefined, collapsed: boolean): OpenSection {
  const { start = 0, end = 0, id: anchor } = heading ?? {};
  return { heading, anchor, start, end, blocks: [], parent, children: [], collapsed };
}
