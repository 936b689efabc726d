// Reading a passage word by word costs many times more than these searches, and few passages state a fact.
import type { Document } from '@answerwright/core';
import type { Mention } from '../quantities/mention.js';
import { readQuantities } from '../quantities/read.js';
import type { FactIndex } from './fact-index.js';
import type { Passage } from './surroundings.js';

/** The texts that a fact's term may stand in: the passage, its labels, its lead-in and the headings above. */
function contextOf({ prose, section, block, position = 0, cell }: Passage, document: Document): string {
  const texts = [prose.masked, document.metadata.title?.value];
  const row = (cell && block?.rows?.[cell.row]) ?? [];
  for (const label of [row[0], row[1], cell && block?.rows?.[0]?.[cell.column]]) texts.push(label?.masked);
  for (let item = prose.parent; item; item = item.parent) texts.push(item.masked);
  for (const { kind, prose: runs } of section?.blocks.slice(Math.max(0, position - 4), position) ?? []) {
    if (kind === 'paragraph') texts.push(runs[0]?.masked.slice(-200));
  }
  for (let above = section; above; above = above.parent) texts.push(above.heading?.text);
  return texts.join('\n');
}

/** Whether a passage may make a claim; with `knownOnly`, one about a fact of the record. */
export function mayHoldFact(
  passage: Passage,
  document: Document,
  language: string,
  index: FactIndex,
  knownOnly: boolean,
): boolean {
  const { masked, role } = passage.prose;
  let context: string | undefined;
  const searched: Partial<Record<Mention['dimension'], boolean>> = {};
  const signalled = (dimension: Mention['dimension']): boolean =>
    (searched[dimension] ??= index.signalsOf(dimension)?.test((context ??= contextOf(passage, document))) ?? false);

  function relevant({ dimension, noun }: Mention): boolean {
    // A bare figure takes its meaning from a label.
    if (dimension === 'number')
      return (
        signalled('number') ||
        ((role === 'cell' || masked.includes(':')) &&
          [...index.dimensions].some((other) => other !== 'text' && signalled(other)))
      );
    if (!knownOnly || (dimension === 'money' && index.dimensions.has('money'))) return true;
    if (signalled('number')) return true;
    return noun ? (index.signalsOf('count')?.test(masked.slice(noun.from, noun.to)) ?? false) : signalled(dimension);
  }
  return readQuantities(masked, language).some(relevant) || (index.signalsOf('text')?.test(masked) ?? false);
}
