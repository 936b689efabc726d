// Reading a passage word by word costs many times more than these searches, and few passages state a fact.
import type { Document } from '@answerwright/core';
import type { Mention } from '../quantities/mention.js';
import { readQuantities } from '../quantities/read.js';
import type { FactIndex } from './fact-index.js';
import type { Passage } from './surroundings.js';

function labelsOf({ block, cell }: Passage): (string | undefined)[] {
  const row = (cell && block?.rows?.[cell.row]) ?? [];
  return [row[0], row[1], cell && block?.rows?.[0]?.[cell.column]].map((label) => label?.masked);
}

/** The texts that a fact's term may stand in: the passage, its labels, its lead-in and the headings above. */
function contextOf(passage: Passage, document: Document): string {
  const { prose, section, position = 0 } = passage;
  const texts = [prose.masked, document.metadata.title?.value, ...labelsOf(passage)];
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

  // A bare figure takes its meaning from its row and column, or from what stands before a colon.
  function isLabelled(): boolean {
    if (role !== 'cell' && !masked.includes(':')) return false;
    const labels = role === 'cell' ? labelsOf(passage).join('\n') : masked.slice(0, masked.lastIndexOf(':'));
    return [...index.dimensions].some((other) => other !== 'text' && index.signalsOf(other)?.test(labels));
  }

  function relevant({ dimension, noun, amount }: Mention): boolean {
    if (dimension === 'number')
      return signalled('number') || (amount > 1800 && amount < 2100 && signalled('date')) || isLabelled();
    if (!knownOnly || (dimension === 'money' && index.dimensions.has('money'))) return true;
    if (signalled('number')) return true;
    return noun ? (index.signalsOf('count')?.test(masked.slice(noun.from, noun.to)) ?? false) : signalled(dimension);
  }
  return readQuantities(masked, language).some(relevant) || (index.signalsOf('text')?.test(masked) ?? false);
}
