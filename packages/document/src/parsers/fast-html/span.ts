import type { Source } from '@answerwright/core';
import type { Element } from 'hast';

/** A point whose line and column are only worked out when read, which they rarely are. */
class Point {
  readonly #source: Source;

  constructor(
    source: Source,
    readonly offset: number,
  ) {
    this.#source = source;
  }

  get line(): number {
    return this.#source.positionAt(this.offset).line;
  }

  get column(): number {
    return this.#source.positionAt(this.offset).column;
  }
}

/** A node's position as one object rather than three, since the collector copies a large page's tree several times. */
export class Span {
  readonly #source: Source;

  constructor(
    source: Source,
    readonly from: number,
    public to: number,
  ) {
    this.#source = source;
  }

  get start(): Point {
    return new Point(this.#source, this.from);
  }

  get end(): Point {
    return new Point(this.#source, this.to);
  }
}

/** Moves the end of a node that has a place in the source. */
export function endAt({ position }: Pick<Element, 'position'>, offset: number): void {
  if (position instanceof Span) position.to = offset;
}
