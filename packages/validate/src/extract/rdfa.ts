import { attribute, attributeRange } from '@answerwright/document/internal';
import type { Element, Root } from 'hast';
import { addValue, createItem, type Item } from '../graph.js';
import { type Context, isSchemaOrg, NO_CONTEXT, resolveTerm } from './context.js';
import type { Extraction } from './json-ld.js';
import { elementsIn, literalOf, tokens, wordAt } from './microdata.js';

/** Reads RDFa Lite, and the `about` and `rel` of full RDFa that schema.org markup uses. */
export function readRdfa(tree: Root, source: string, into: Extraction): void {
  function visit(element: Element, outer: Context, subject: Item | undefined, hanging: string[]): void {
    const context = contextOf(element, outer);
    const typeOf = attribute(element, 'typeof') ?? attribute(element, 'typeOf');
    const about = attribute(element, 'about');
    const resource = attribute(element, 'resource');
    if (subject && resource && /^rdf:type$/.test(attribute(element, 'rel') ?? attribute(element, 'property') ?? '')) {
      const name = resolveTerm(context, resource);
      if (name) subject.types.push({ name, at: wordAt(source, element, 'resource', name) });
      else subject.open = true;
      return;
    }
    const terms = (name: string): string[] =>
      tokens(attribute(element, name)).flatMap((written) => resolveTerm(context, written) ?? []);
    const properties = terms('property');
    // `rel` also holds link types such as "nofollow", so it only counts where it plainly leads to an item.
    const relations =
      typeOf !== undefined || resource !== undefined || attribute(element, 'href') === undefined ? terms('rel') : [];
    const opens =
      typeOf !== undefined ||
      about !== undefined ||
      (resource !== undefined && !attribute(element, 'property') && relations.length === 0);

    let inner = subject;
    if (opens) {
      const own = about === undefined ? [...properties, ...relations] : [];
      const names = subject ? (own.length > 0 ? own : hanging) : [];
      const [property] = names;
      const parent =
        subject && property
          ? { item: subject, property, index: subject.properties.get(property)?.values.length }
          : undefined;
      const item = (inner = createItem('rdfa', () => attributeRange(source, element, 'typeof'), parent));
      into.items.push(item);
      item.id = about ?? resource ?? attribute(element, 'href') ?? attribute(element, 'src');
      for (const written of tokens(typeOf)) {
        const name = resolveTerm(context, written);
        if (name) item.types.push({ name, at: wordAt(source, element, 'typeof', name) });
        else item.open = true;
      }
      item.open ||= item.types.length === 0;
      for (const name of names) if (subject) add(subject, name, element, { item });
    }
    if (inner && (!opens || about !== undefined)) {
      const literal = resource !== undefined && attribute(element, 'content') === undefined;
      for (const name of [...properties, ...(resource === undefined ? [] : relations)]) {
        add(inner, name, element, literal ? referenceTo(resource, element, inner, name) : literalOf(element));
      }
    }
    const stillHanging = opens ? [] : relations.length > 0 && resource === undefined ? relations : hanging;
    for (const child of elementsIn(element)) visit(child, context, inner, stillHanging);
  }

  function add(item: Item, name: string, element: Element, value: { item?: Item; text?: string }): void {
    const at = wordAt(source, element, attribute(element, 'property') ? 'property' : 'rel', name);
    addValue(item, name, at, { ...value, at });
  }

  function referenceTo(id: string, element: Element, item: Item, property: string): { item: Item } {
    const reference = createItem('rdfa', () => attributeRange(source, element, 'resource'), {
      item,
      property,
      index: undefined,
    });
    reference.id = id;
    into.items.push(reference);
    return { item: reference };
  }

  for (const element of elementsIn(tree)) visit(element, NO_CONTEXT, undefined, []);
}

function contextOf(element: Element, outer: Context): Context {
  const [vocabulary, prefixes] = [attribute(element, 'vocab'), attribute(element, 'prefix')];
  if (vocabulary === undefined && prefixes === undefined) return outer;
  const declared = [...(prefixes ?? '').matchAll(/([\w-]+):\s+(\S+)/g)].map(
    ([, prefix = '', iri = '']): [string, string] => [prefix, iri],
  );
  return {
    ...outer,
    schema: vocabulary === undefined ? outer.schema : isSchemaOrg(vocabulary),
    terms: new Map([...outer.terms, ...declared]),
  };
}
