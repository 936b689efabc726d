import { excerpt, nearest } from '@answerwright/core/internal';
import { isA, isReference, type Item, type Property, typeName, type Value, valuesOf } from '../graph.js';
import type { Problem } from '../problem.js';
import { FORMATS, type LiteralFormat, PROPERTY_FORMATS } from './formats.js';
import { lineage, membersOf, properties, type PropertyTerm, shortName, superseded, types } from './vocabulary.js';

const docs = (term: string): string => `https://schema.org/${term}`;
const either = (names: readonly string[]): string =>
  names.length > 4 ? `${names.slice(0, 4).join(', ')} and others` : names.join(' or ');
const TEXTUAL = new Set([
  'Text',
  'CssSelectorType',
  'XPathType',
  'PronounceableText',
  'Distance',
  'Energy',
  'Mass',
  'Quantity',
]);

/** Checks an item's types, properties and values against schema.org. */
export function checkVocabulary(item: Item, problems: Problem[]): void {
  for (const { name, at } of item.types) {
    if (types().has(name)) problems.push(...supersededTerm(name, { at, item, property: '@type' }));
    else if (!item.open)
      problems.push({ code: 'unknown-type', ...unknown('type', name, types().keys()), at, item, property: '@type' });
  }
  const faults = item.types.length === 0 && !item.open ? untyped(item) : [];
  problems.push(...faults);
  if (faults[0]?.code === 'wrong-range') return;
  for (const [name, property] of item.properties) checkProperty(item, name, property, problems);
}

function untyped(item: Item): Problem[] {
  const { parent, at, syntax } = item;
  if (isReference(item) || syntax !== 'json-ld' || (parent && (item.id !== undefined || item.properties.size === 0)))
    return [];
  if (!parent)
    return [
      {
        code: 'missing-type',
        message: 'The item has no "@type".',
        help: 'Add one, such as "@type": "WebPage".',
        at,
        item,
        property: '@type',
      },
    ];
  const ranges = properties().get(parent.property)?.ranges;
  const expected = ranges?.find((range) => lineage(range).has('Thing') && !lineage(range).has('DataType'));
  if (ranges && !expected) {
    const help = 'Write the value itself. For text in several languages, list {"@value": …, "@language": …} objects.';
    return [
      {
        code: 'wrong-range',
        message: `${parent.property} takes ${either(ranges)}, not an object.`,
        help,
        at,
        item,
        docsUrl: docs(parent.property),
      },
    ];
  }
  const message = `The value of ${parent.property} has no "@type".`;
  return expected
    ? [
        {
          code: 'untyped-value',
          message,
          help: `Add one, such as "@type": "${expected}".`,
          at,
          item,
          property: '@type',
        },
      ]
    : [];
}

function unknown(
  kind: string,
  name: string,
  candidates: Iterable<string>,
): Pick<Problem, 'message' | 'help' | 'replacement' | 'docsUrl'> {
  const replacement = name.length > 60 ? undefined : nearest(name, candidates, 0.3);
  return {
    message: `schema.org has no ${kind} “${excerpt(name)}”.${replacement ? ` Did you mean “${replacement}”?` : ''}`,
    help: replacement
      ? `Write “${replacement}”.`
      : `Use a ${kind} that schema.org defines, or give this one the prefix of its own vocabulary.`,
    replacement,
    docsUrl: replacement ? docs(replacement) : 'https://schema.org/docs/full.html',
  };
}

function supersededTerm(name: string, place: Pick<Problem, 'at' | 'item' | 'property'>): Problem[] {
  const successor = superseded().get(name);
  // Google's documentation still asks for `menu`.
  if (!successor || name === 'menu') return [];
  return [
    {
      code: 'superseded',
      message: `schema.org has replaced “${name}” with “${successor}”.`,
      help: `Use “${successor}”.`,
      docsUrl: docs(successor),
      ...place,
    },
  ];
}

const applicable = new Map<string, string[]>();

/** The properties that fit an item, which is where a misspelt one is looked for. */
function propertiesFor(item: Item): Iterable<string> {
  const known = item.types.map(({ name }) => name).filter((name) => types().has(name));
  if (known.length === 0) return properties().keys();
  const names =
    applicable.get(known.join()) ??
    [...properties()].flatMap(([name, { domains }]) => (isA(item, ...domains) ? name : []));
  applicable.set(known.join(), names);
  return names;
}

function checkProperty(item: Item, name: string, { at, values }: Property, problems: Problem[]): void {
  // An action may constrain any of its properties with `-input` or `-output`. Google spells `xpath` as `xPath`.
  const base = name === 'xPath' ? 'xpath' : name.replace(/-(?:in|out)put$/, '');
  const term = properties().get(base);
  const place = { at, item, property: name };
  if (!term) {
    if (!item.open || item.types.length > 0)
      problems.push({ code: 'unknown-property', ...unknown('property', name, propertiesFor(item)), ...place });
    return;
  }
  if (base !== name && name !== 'xPath') return;
  problems.push(...supersededTerm(name, place));
  const repeatsRole = item.parent?.property === name && isA(item, 'Role');
  if (isFullyTyped(item) && !repeatsRole && !isA(item, ...term.domains) && !hasAdditionalType(item, term.domains)) {
    const message = `${typeName(item)} has no property “${name}”; it belongs to ${either(term.domains)}.`;
    return void problems.push({
      code: 'wrong-domain',
      message,
      help: 'Move it to an item of such a type, add that type, or remove it.',
      docsUrl: docs(name),
      ...place,
    });
  }
  for (const value of values) {
    const problem = value.item
      ? wrongRange(name, term, value.item)
      : value.text
        ? badLiteral(name, term, value)
        : undefined;
    if (problem) problems.push({ docsUrl: docs(name), ...place, ...problem });
  }
}

/** Microdata gives an item its second type this way. */
function hasAdditionalType(item: Item, domains: readonly string[]): boolean {
  return valuesOf(item, 'additionalType').some(({ text = '' }) =>
    domains.some((domain) => lineage(shortName(text)).has(domain)),
  );
}

function isFullyTyped({ types: own, open }: Item): boolean {
  return !open && own.length > 0 && own.every(({ name }) => types().has(name));
}

type Verdict = Pick<Problem, 'code' | 'message' | 'help' | 'replacement'> & Partial<Pick<Problem, 'at'>>;

function wrongRange(name: string, { ranges }: PropertyTerm, value: Item): Verdict | undefined {
  if (!isFullyTyped(value) || isA(value, 'Role', ...ranges) || (value.id !== undefined && ranges.includes('URL')))
    return undefined;
  return {
    code: 'wrong-range',
    message: `${name} takes ${either(ranges)}, not ${typeName(value)}.`,
    help: `Make the value ${either(ranges)}.`,
  };
}

/** schema.org lets text stand in for any item, so only data types and enumerations constrain a literal. */
function badLiteral(name: string, { ranges }: PropertyTerm, { text = '', at }: Value): Verdict | undefined {
  const formats = formatsOf(name, ranges);
  if (formats?.some((format) => format.test(text))) return undefined;
  const [format] = formats ?? [];
  if (format) {
    const sample = format.test(text.toUpperCase()) ? text.toUpperCase() : format.sample;
    return {
      code: 'invalid-value',
      message: `${name} must be ${format.name}, not “${excerpt(text, 50)}”.`,
      help: `Write it like “${sample}”.`,
      at,
    };
  }
  if (!ranges.every((range) => lineage(range).has('Enumeration') && membersOf(range).length > 0)) return undefined;
  const members = ranges.flatMap(membersOf);
  const short = shortName(text);
  // A URL elsewhere is a member of some outside list, such as GoodRelations.
  if (members.includes(short) || /^https?:\/\//.test(short) || ranges.some((range) => OPEN_ENUMERATIONS.has(range)))
    return undefined;
  const match =
    short.length > 60
      ? undefined
      : (nearest(short.replace(/[\s_-]/g, ''), members) ??
        members.find((member) => member.toLowerCase().includes(short.toLowerCase())));
  const message = `“${excerpt(text, 50)}” is not a value of ${either(ranges)}.${match ? ` Did you mean “${match}”?` : ''}`;
  return { code: 'invalid-value', message, help: match ? `Write “${docs(match)}”.` : `Use ${either(members)}.`, at };
}

/** Their members are only examples. */
const OPEN_ENUMERATIONS = new Set(['Specialty', 'QualitativeValue', 'Enumeration']);

const formatsByProperty = new Map<string, LiteralFormat[] | undefined>();

function formatsOf(name: string, ranges: readonly string[]): LiteralFormat[] | undefined {
  if (!formatsByProperty.has(name)) {
    const own = PROPERTY_FORMATS[name];
    const formats = ranges.flatMap((range) => FORMATS[range] ?? []);
    // Beside a type of item, text may be that item's name. No image is named that way, and no duration.
    const free = ranges.some(
      (range) => TEXTUAL.has(range) || (!FORMATS[range] && !/^(?:ImageObject|QuantitativeValue)$/.test(range)),
    );
    const quantity = ranges.includes('QuantitativeValue') && !ranges.includes('Duration');
    formatsByProperty.set(name, own ? [own] : free || quantity ? undefined : formats);
  }
  return formatsByProperty.get(name);
}
