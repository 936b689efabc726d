import type { Format } from '@answerwright/core';
import { parseDocument } from '@answerwright/document';
import { parseRecord } from '../record/parse-record.js';
import type { GoldenRecord } from '../record/record.js';
import type { Claim, ClaimOptions } from './claim.js';
import { claimsIn } from './claims-in.js';

/** The options of `checkClaims`. */
export interface CheckClaimsOptions extends ClaimOptions {
  /** The default is `markdown`, which plain text is too. */
  format?: Format;
  /** For a text that states none. The default is a guess from the text. */
  language?: string;
}

/**
 * Finds what a text claims about the brand, and judges each claim against the record. Rivals' numbers, history,
 * examples and savings are no claims, and are left out. It is deterministic and offline.
 */
export function checkClaims(text: string, record: GoldenRecord, options: CheckClaimsOptions = {}): Claim[] {
  const { document } = parseDocument(text, { format: options.format, language: options.language });
  // A source's offsets leave out a byte-order mark.
  const shift = text.length - document.source.text.length;
  return claimsIn(document, parseRecord(record), options).map(
    ({ verdict, fact, text: written, start, end, sentence, reason, until }) => ({
      verdict,
      ...(fact === undefined ? {} : { fact }),
      text: written,
      start: start + shift,
      end: end + shift,
      sentence,
      reason,
      ...(until === undefined ? {} : { until }),
    }),
  );
}
