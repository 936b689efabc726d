import type { Document } from '@answerwright/core';
import type { PlacedClaim } from '@answerwright/facts/internal';

/** A table's cell says little alone, so its claim is quoted with the whole row. */
export function withRow(claim: PlacedClaim, { sections }: Document): PlacedClaim {
  if (claim.prose.role !== 'cell') return claim;
  const table = sections
    .flatMap(({ blocks }) => blocks)
    .find(({ start, end }) => start <= claim.start && claim.start < end);
  const row = table?.rows?.find((cells) => cells.includes(claim.prose));
  return row ? { ...claim, sentence: row.flatMap((cell) => cell?.text || []).join(' | ') } : claim;
}
