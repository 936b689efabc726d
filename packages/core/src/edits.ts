import type { Finding } from './finding.js';
import type { Source } from './source.js';

/** Applies the findings' fixes. A fix that overlaps an earlier one is left for the next pass. */
export function applyFixes(source: Source, findings: readonly Finding[]): { text: string; applied: number } {
  const fixes = findings
    .map(({ fix = [] }) =>
      fix
        .map(({ start, end, text }) => ({ start: source.offsetAt(start), end: source.offsetAt(end), text }))
        .sort((a, b) => a.start - b.start),
    )
    .filter((edits) => edits.length > 0)
    .sort((a, b) => (a[0]?.start ?? 0) - (b[0]?.start ?? 0));

  let text = '';
  let cursor = 0;
  let applied = 0;
  for (const edits of fixes) {
    const touchesEarlierFix = applied > 0 && (edits[0]?.start ?? 0) <= cursor;
    if (touchesEarlierFix || edits.some((edit, index) => edit.start < (edits[index - 1]?.end ?? 0))) continue;
    for (const edit of edits) {
      text += source.text.slice(cursor, edit.start) + edit.text;
      cursor = edit.end;
    }
    applied++;
  }
  return { text: text + source.text.slice(cursor), applied };
}
