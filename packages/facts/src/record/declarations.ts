import { compareText } from '@answerwright/core/internal';
import { type Fact, type FactValue, isList, isQuantity } from './model.js';
import type { GoldenRecord } from './record.js';

const typeOf = (value: FactValue): string =>
  isQuantity(value) ? 'Quantity' : isList(value) ? 'readonly string[]' : typeof value;

/** The TypeScript type of each fact, past values included, by path. */
export function factTypes(record: GoldenRecord): [path: string, type: string][] {
  const union = (fact: Fact): string =>
    [...new Set([fact, ...fact.history].map(({ value }) => typeOf(value)))].join(' | ');
  return [...record.facts.values()].sort((a, b) => compareText(a.path, b.path)).map((fact) => [fact.path, union(fact)]);
}

/** Declarations that narrow `FactPath` to the record's paths. They hold no value, so nothing private is in them. */
export function declarationsOf(record: GoldenRecord): string {
  const types = factTypes(record);
  const quantities = types.some(([, type]) => type.includes('Quantity'));
  return [
    '// Written by `answerwright facts types`. Run it again when the record changes.',
    `import ${quantities ? 'type { Quantity } from ' : ''}'@answerwright/facts';`,
    '',
    "declare module '@answerwright/facts' {",
    '  interface FactTypes {',
    ...types.map(([path, type]) => `    '${path}': ${type};`),
    '  }',
    '}',
    '',
  ].join('\n');
}
