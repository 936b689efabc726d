import type { Position, Range } from '@answerwright/core';
import fc from 'fast-check';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

/** Options for `fc.assert`. `FUZZ_SCALE` multiplies the runs, and `FUZZ_SEED` picks other inputs. */
export function runs(count: number) {
  return { seed: SEED, numRuns: Math.ceil(count * SCALE) };
}

const ODD = ['\n', '\r\n', '\r', ' ', '\t', '\u00A0', '\u2028', '\uFEFF', '\0', '\uD800', '🌊', 'İ', '\u0301', '潮'];

/** One of a format's pieces or, now and then, a character that upsets offsets. */
function pieceOf(pieces: readonly string[]) {
  return fc.oneof({ weight: 7, arbitrary: fc.constantFrom(...pieces) }, fc.constantFrom(...ODD));
}

/** Pieces in any order. */
export function soup(pieces: readonly string[], maxLength = 30) {
  return fc.array(pieceOf(pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

/** A sound file, with stretches cut out and pieces put in. */
export function damaged(whole: string, pieces: readonly string[], insert = soup(pieces, 4)) {
  const edit = fc.tuple(fc.noBias(fc.nat(whole.length)), fc.nat(12), insert);
  return fc
    .array(edit, { minLength: 1, maxLength: 5 })
    .map((edits) => edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), whole));
}

/** A few pieces repeated to about `length` characters, which is what makes a pattern backtrack. */
export function repetitive(pieces: readonly string[], length: number) {
  const unit = fc.array(pieceOf(pieces), { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
  return fc
    .tuple(soup(pieces, 3), unit, soup(pieces, 2))
    .map(([before, each, after]) => before + each.repeat(Math.ceil(length / each.length)) + after);
}

/** The ranges that run backwards or leave the text. */
export function rangesOutside(text: string, ranges: readonly Range[]) {
  return ranges.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length));
}

/** The same for lines and columns, which are counted here without the code under test. */
export function placesOutside(text: string, places: readonly { start: Position; end: Position }[]) {
  const lines = text.replace(/^\uFEFF/, '').split(/(?<=\n|\r(?!\n))/);
  if (/[\r\n]$/.test(text)) lines.push('');
  const exists = ({ line, column }: Position) => column >= 1 && column <= lines[line - 1]?.length + 1;
  return places.filter(
    ({ start, end }) => !exists(start) || !exists(end) || (end.line - start.line || end.column - start.column) < 0,
  );
}
