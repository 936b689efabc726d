import type { Finding, Location } from '@answerwright/core';

const RELATED_SHOWN = 3;

export const isUrl = (file: string): boolean => /^https?:\/\//i.test(file);

export const nameOfPlace = ({ file, start }: Location): string => `${file}:${start.line}:${start.column}`;

/** The last line that a place covers. Its end is exclusive, so one at the start of a line leaves that line out. */
export const lastLineOf = ({ start, end }: Location): number =>
  Math.max(start.line, end.column === 1 ? end.line - 1 : end.line);

/** A sentence on the other places of a cause, or none. */
export function alsoAt(
  { related = [] }: Finding,
  name: (place: Location, at: number) => string = nameOfPlace,
): string[] {
  if (related.length === 0) return [];
  const more = related.length > RELATED_SHOWN ? ` and ${related.length - RELATED_SHOWN} more` : '';
  return [`Also at ${related.slice(0, RELATED_SHOWN).map(name).join(', ')}${more}.`];
}

/** Errors first, for readers that show only so many. */
export function gravestFirst(findings: readonly Finding[]): Finding[] {
  return ['error', 'warning', 'info'].flatMap((wanted) => findings.filter(({ severity }) => severity === wanted));
}
