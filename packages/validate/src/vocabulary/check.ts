import { excerpt, nearest } from '@answerwright/core/internal';
import { isA, isAnyOf, isReference, type Item, type Property, typeName, valuesOf, type Where } from '../graph.js';
import type { Problem } from '../problem.js';
import { badLiteral, docs, either, isFullyTyped, wrongRange } from './values.js';
import { lineage, properties, shortName, superseded, types } from './vocabulary.js';

/** Checks an item's types, properties and values against schema.org. */
export function checkVocabulary(item: Item, problems: Problem[]): void {
  for (const { name, lineage: known, at } of item.types) {
    if (known.size > 0) checkSuperseded(name, item, '@type', at, problems);
    else if (!item.open)
      problems.push({ code: 'unknown-type', ...unknown('type', name, types().keys()), at, item, property: '@type' });
  }
  const fault = item.types.length === 0 && !item.open ? untyped(item) : undefined;
  if (fault) problems.push(fault);
  if (fault?.code !== 'wrong-range')
    item.properties.forEach((property, name) => checkProperty(item, name, property, problems));
}

function untyped(item: Item): Problem | undefined {
  const { parent, at, syntax } = item;
  if (isReference(item) || syntax !== 'json-ld' || (parent && (item.id !== undefined || item.properties.size === 0)))
    return undefined;
  const lacksType = (code: Problem['code'], what: string, type: string): Problem => ({
    code,
    message: `${what} has no "@type".`,
    help: `Add one, such as "@type": "${type}".`,
    at,
    item,
    property: '@type',
  });
  if (!parent) return lacksType('missing-type', 'The item', 'WebPage');
  const ranges = properties().get(parent.property)?.ranges;
  if (!ranges) return undefined;
  const expected = ranges.find((range) => lineage(range).has('Thing') && !lineage(range).has('DataType'));
  if (expected) return lacksType('untyped-value', `The value of ${parent.property}`, expected);
  return {
    code: 'wrong-range',
    message: `${parent.property} takes ${either(ranges)}, not an object.`,
    help: 'Write the value itself. For text in several languages, list {"@value": …, "@language": …} objects.',
    at,
    item,
    docsUrl: docs(parent.property),
  };
}

function unknown(
  kind: string,
  name: string,
  candidates: Iterable<string>,
): Pick<Problem, 'message' | 'help' | 'replacement' | 'docsUrl'> {
  const replacement = name.length > 60 ? undefined : nearest(name.normalize('NFKC').trim(), candidates, 0.3);
  const padded = name === name.trim() ? '' : ' with spaces around it';
  return {
    message: `schema.org has no ${kind} “${excerpt(name)}”${padded}.${replacement ? ` Did you mean “${replacement}”?` : ''}`,
    help: replacement
      ? `Write “${replacement}”.`
      : `Use a ${kind} that schema.org defines, or give this one the prefix of its own vocabulary.`,
    replacement,
    docsUrl: replacement ? docs(replacement) : 'https://schema.org/docs/full.html',
  };
}

function checkSuperseded(term: string, item: Item, property: string, at: Where, problems: Problem[]): void {
  const successor = superseded().get(term);
  // Google's documentation still asks for `menu`.
  if (!successor || term === 'menu') return;
  const message = `schema.org has replaced “${term}” with “${successor}”.`;
  problems.push({
    code: 'superseded',
    message,
    help: `Use “${successor}”.`,
    at,
    item,
    property,
    docsUrl: docs(successor),
  });
}

const applicable = new Map<string, string[]>();

/** The properties that fit an item, which is where a misspelt one is looked for. */
function propertiesFor(item: Item): Iterable<string> {
  const known = item.types.map(({ name }) => name).filter((name) => types().has(name));
  if (known.length === 0) return properties().keys();
  const names =
    applicable.get(known.join()) ??
    [...properties()].flatMap(([name, { domains }]) => (isAnyOf(item, domains) ? name : []));
  applicable.set(known.join(), names);
  return names;
}

function checkProperty(item: Item, name: string, { at, values }: Property, problems: Problem[]): void {
  // Google spells `xpath` as `xPath`.
  const term = properties().get(name === 'xPath' ? 'xpath' : name);
  if (!term) {
    // An action may constrain any of its properties with `-input` or `-output`.
    if (properties().has(name.replace(/-(?:in|out)put$/, '')) || (item.open && item.types.length === 0)) return;
    problems.push({
      code: 'unknown-property',
      ...unknown('property', name, propertiesFor(item)),
      at,
      item,
      property: name,
    });
    return;
  }
  checkSuperseded(name, item, name, at, problems);
  if (
    !isAnyOf(item, term.domains) &&
    isFullyTyped(item) &&
    !repeatsRole(item, name) &&
    !hasAdditionalType(item, term.domains)
  ) {
    const message = `${typeName(item)} has no property “${name}”; it belongs to ${either(term.domains)}.`;
    const help = 'Move it to an item of such a type, add that type, or remove it.';
    problems.push({ code: 'wrong-domain', message, help, at, item, property: name, docsUrl: docs(name) });
    return;
  }
  for (const value of values) {
    const verdict = value.item ? wrongRange(name, term, value.item) : value.text && badLiteral(name, term, value.text);
    if (verdict)
      problems.push({ ...verdict, at: value.item ? at : value.at, item, property: name, docsUrl: docs(name) });
  }
}

/** A Role holds its value under the property that holds the Role. */
function repeatsRole(item: Item, property: string): boolean {
  return item.parent?.property === property && isA(item, 'Role');
}

/** Microdata gives an item its second type this way. */
function hasAdditionalType(item: Item, domains: readonly string[]): boolean {
  return valuesOf(item, 'additionalType').some(({ text = '' }) =>
    domains.some((domain) => lineage(shortName(text)).has(domain)),
  );
}
