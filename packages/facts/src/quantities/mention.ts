import type { Span } from '@answerwright/core/internal';

/**
 * `count` has a noun after it; `number` has neither a unit nor a noun, as in a table's cell. A bare year is a `date`
 * when a word such as "in" or "since" leads to it, and else a `number`.
 */
export type Dimension = 'money' | 'percent' | 'duration' | 'size' | 'count' | 'number' | 'date';

/**
 * `limit` is "up to", "within", "at most"; `floor` is "from", "starting at", "at least"; `over` is "more than" or a
 * plus sign; `under` is "less than"; `about` is "around" or a tilde.
 */
export type Bound = 'limit' | 'floor' | 'over' | 'under' | 'about';

/** A quantity or a date as it is written. Its span covers the number, the unit and any period, but not the bound. */
export interface Mention extends Span {
  dimension: Dimension;
  /** The figure alone, with its multiplier: "1.5 million" of "US$1.5 million a year". Of a range, both ends. */
  figure: Span;
  /** With the multiplier applied. For a date, its year. */
  amount: number;
  /** Another reading of an ambiguous figure, such as 1.299 for "1,299" where the language does not settle it. */
  otherAmount?: number;
  /** The upper end of a range. */
  max?: number;
  bound?: Bound;
  /** The ISO codes that the sign may stand for, the likeliest first: `$` gives USD, CAD, AUD and more; `US$` only USD. */
  currencies?: readonly string[];
  /** For a duration or a size: a key of `DURATIONS` or `SIZES`. */
  unit?: string;
  /**
   * For a count: the words after the figure that name what is counted, up to four, ending before any function word,
   * period or punctuation: "feature flag requests". In Chinese and Japanese, without the measure word.
   */
  noun?: Span;
  /** What it is per, in order. A period is a key of `DURATIONS`; anything else is the noun as written, in lower case. */
  per: readonly string[];
  /** For a date, as precise as it is written: `2026`, `2026-03` or `2026-03-01`. */
  date?: string;
}
