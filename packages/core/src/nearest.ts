import { distance } from 'fastest-levenshtein';

/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>, tolerance = 0.45): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(1, Math.floor(word.length * tolerance)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= least) continue;
    const other = candidate.toLowerCase();
    const plain = distance(wanted, other);
    // Two letters the wrong way round are one slip.
    const edits = plain === 2 && [...wanted].sort().join() === [...other].sort().join() ? 1 : plain;
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** A sentence that offers the nearest candidate, with a space before it; or nothing. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const match = nearest(word, candidates) ?? candidates.find((candidate) => word && candidate.startsWith(word));
  return match ? ` Did you mean “${match}”?` : '';
}
