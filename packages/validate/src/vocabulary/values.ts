import { excerpt, nearest } from '@answerwright/core/internal';
import { isA, isAnyOf, type Item, typeName } from '../graph.js';
import type { Problem } from '../problem.js';
import { FORMATS, type LiteralFormat, PROPERTY_FORMATS } from './formats.js';
import { lineage, membersOf, type PropertyTerm, shortName } from './vocabulary.js';

export const docs = (term: string): string => `https://schema.org/${term}`;
export const either = (names: readonly string[]): string =>
  names.length > 4 ? `${names.slice(0, 4).join(', ')} and others` : names.join(' or ');

const TEXTUAL = new Set('Text CssSelectorType XPathType PronounceableText Distance Energy Mass Quantity'.split(' '));
/** Their members are only examples. */
const OPEN_ENUMERATIONS = new Set(['Specialty', 'QualitativeValue', 'Enumeration']);

type Verdict = Pick<Problem, 'code' | 'message' | 'help'>;

/** Whether we know all of an item's types. */
export function isFullyTyped({ types, open }: Item): boolean {
  for (const type of types) if (type.lineage.size === 0) return false;
  return !open && types.length > 0;
}

/** What is wrong with an item as the value of a property. */
export function wrongRange(name: string, { ranges }: PropertyTerm, value: Item): Verdict | undefined {
  if (isAnyOf(value, ranges) || !isFullyTyped(value) || isA(value, 'Role')) return undefined;
  if (value.id !== undefined && ranges.includes('URL')) return undefined;
  return {
    code: 'wrong-range',
    message: `${name} takes ${either(ranges)}, not ${typeName(value)}.`,
    help: `Make the value ${either(ranges)}.`,
  };
}

/** What is wrong with a literal. Text may stand in for any item, so only data types and enumerations constrain it. */
export function badLiteral(name: string, term: PropertyTerm, text: string): Verdict | undefined {
  const { formats, members } = literalsOf(name, term);
  for (const format of formats) if (format.test(text)) return undefined;
  const format = formats[0];
  if (!format) return members && notAMember(text, members, term.ranges);
  const sample = format.test(text.toUpperCase()) ? text.toUpperCase() : format.sample;
  return {
    code: 'invalid-value',
    message: `${name} must be ${format.name}, not “${excerpt(text, 50)}”.`,
    help: `Write it like “${sample}”.`,
  };
}

function notAMember(text: string, members: string[], ranges: string[]): Verdict | undefined {
  const short = shortName(text);
  // A URL elsewhere is a member of some outside list, such as GoodRelations.
  if (members.includes(short) || /^https?:\/\//.test(short)) return undefined;
  const match =
    short.length > 60
      ? undefined
      : (nearest(short.replace(/[\s_-]/g, ''), members) ??
        members.find((member) => member.toLowerCase().includes(short.toLowerCase())));
  const message = `“${excerpt(text, 50)}” is not a value of ${either(ranges)}.${match ? ` Did you mean “${match}”?` : ''}`;
  return { code: 'invalid-value', message, help: match ? `Write “${docs(match)}”.` : `Use ${either(members)}.` };
}

/** The literals that a property takes. With no formats and no members, it takes any. */
interface Literals {
  formats: LiteralFormat[];
  members: string[] | undefined;
}

const literalsByTerm = new Map<PropertyTerm, Literals>();

function literalsOf(name: string, term: PropertyTerm): Literals {
  let literals = literalsByTerm.get(term);
  if (!literals) {
    const { ranges } = term;
    literals = {
      formats: formatsOf(name, ranges),
      members: ranges.every(isClosed) ? ranges.flatMap(membersOf) : undefined,
    };
    literalsByTerm.set(term, literals);
  }
  return literals;
}

function isClosed(range: string): boolean {
  return lineage(range).has('Enumeration') && !OPEN_ENUMERATIONS.has(range) && membersOf(range).length > 0;
}

function formatsOf(name: string, ranges: readonly string[]): LiteralFormat[] {
  const own = PROPERTY_FORMATS[name];
  if (own) return [own];
  // Beside a type of item, text may be that item's name. No image is named that way, and no duration.
  const free = ranges.some(
    (range) => TEXTUAL.has(range) || (!FORMATS[range] && range !== 'ImageObject' && range !== 'QuantitativeValue'),
  );
  const quantity = ranges.includes('QuantitativeValue') && !ranges.includes('Duration');
  return free || quantity ? [] : ranges.flatMap((range) => FORMATS[range] ?? []);
}
