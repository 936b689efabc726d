import type { Range } from '@answerwright/core';
import type { Moment } from '../record/record.js';

/** `valid` matches the current value, `stale` a past one, `mismatch` neither; with `unknown` the record is silent. */
export type Verdict = 'valid' | 'stale' | 'mismatch' | 'unknown';

/** Something that a text says about the brand as it is now. `start` and `end` are offsets into the text. */
export interface Claim extends Range {
  readonly verdict: Verdict;
  /** The fact's path. An `unknown` claim has none. */
  readonly fact?: string;
  /** The value as it is written. */
  readonly text: string;
  readonly sentence: string;
  /** Why it got this verdict. */
  readonly reason: string;
  /** For a stale claim: the first day on which its value no longer held, if the record says. */
  readonly until?: string;
}

export interface ClaimOptions {
  /** The moment whose values are current. The default is now. */
  at?: Moment;
  /**
   * Whom a sentence that names no one is about. The default, `brand`, suits the brand's own site; `nobody` suits text
   * from elsewhere, such as an assistant's answer to a general question.
   */
  about?: 'brand' | 'nobody';
}
