import { attribute, attributeRange } from '@answerwright/document/internal';
import type { Element, Root } from 'hast';
import { addType, addValue, createItem, type Item, type Where } from '../graph.js';
import { properties as vocabulary } from '../vocabulary/vocabulary.js';
import { type Context, isSchemaOrg, NO_CONTEXT, resolveTerm } from './context.js';
import type { Extraction } from './json-ld.js';
import { literalOf, tokens, wordAt } from './microdata.js';

/** An element's RDFa attributes. */
type Annotation = Record<'typeof' | 'property' | 'rel' | 'about' | 'resource' | 'vocab' | 'prefix', string | undefined>;

const UNANNOTATED: Annotation = {
  typeof: undefined,
  property: undefined,
  rel: undefined,
  about: undefined,
  resource: undefined,
  vocab: undefined,
  prefix: undefined,
};
/** By their names in the tree, which has `typeOf` in SVG. */
const ATTRIBUTES = new Map(
  [...Object.keys(UNANNOTATED), 'typeOf'].map((name) => [name, name.toLowerCase() as keyof Annotation]),
);

/** Nothing for an element with no such attribute. Going through the few that it has beats asking for each. */
function annotationOf(element: Element): Annotation | undefined {
  let annotation: Annotation | undefined;
  for (const written in element.properties) {
    const name = ATTRIBUTES.get(written);
    if (!name) continue;
    annotation ??= { ...UNANNOTATED };
    annotation[name] = attribute(element, written);
  }
  return annotation;
}

/** Reads RDFa Lite, and the `about` and `rel` of full RDFa that schema.org markup uses. */
export function readRdfa(tree: Root, source: string, into: Extraction): void {
  /** `hanging` are the properties of a `rel` above that wait for an item. */
  function visitChildren(
    { children }: Root | Element,
    context: Context,
    subject: Item | undefined,
    hanging: string[],
  ): void {
    for (const child of children) {
      if (child.type !== 'element') continue;
      const annotation = annotationOf(child);
      if (annotation) visit(child, annotation, contextOf(annotation, context), subject, hanging);
      else visitChildren(child, context, subject, hanging);
    }
  }

  function visit(
    element: Element,
    annotation: Annotation,
    context: Context,
    subject: Item | undefined,
    hanging: string[],
  ): void {
    const { typeof: typeOf, property, rel, about, resource } = annotation;
    if (subject && resource && (rel ?? property) === 'rdf:type')
      return readTypes(subject, element, 'resource', resource, context);
    const properties = termsIn(property, context);
    const relations = rel ? relationsOf(element, annotation, context) : [];
    const names = relations.length > 0 ? [...properties, ...relations] : properties;
    const opens =
      typeOf !== undefined || about !== undefined || (resource !== undefined && !property && relations.length === 0);

    let inner = subject;
    if (opens) {
      inner = openItem(element, subject, about === undefined && names.length > 0 ? names : hanging);
      inner.id = about ?? resource ?? attribute(element, 'href') ?? attribute(element, 'src');
      readTypes(inner, element, 'typeof', typeOf, context);
      inner.open ||= inner.types.length === 0;
    }
    if (inner && (!opens || about !== undefined)) {
      const refers = resource !== undefined && attribute(element, 'content') === undefined;
      for (const name of resource === undefined ? properties : names) {
        if (refers) add(inner, name, element, referenceTo(resource, element, inner, name), undefined);
        else add(inner, name, element, undefined, literalOf(element));
      }
    }
    visitChildren(
      element,
      context,
      inner,
      opens ? [] : relations.length > 0 && resource === undefined ? relations : hanging,
    );
  }

  function openItem(element: Element, subject: Item | undefined, names: string[]): Item {
    const property = names[0];
    const parent =
      subject && property
        ? { item: subject, property, index: subject.properties.get(property)?.values.length }
        : undefined;
    const item = createItem('rdfa', () => attributeRange(source, element, 'typeof'), parent);
    into.items.push(item);
    if (subject) for (const name of names) add(subject, name, element, item, undefined);
    return item;
  }

  function readTypes(item: Item, element: Element, from: string, value: string | undefined, context: Context): void {
    for (const written of tokens(value)) {
      const name = resolveTerm(context, written);
      if (name) addType(item, name, wordAt(source, element, from, name));
      else item.open = true;
    }
  }

  function add(subject: Item, name: string, element: Element, item: Item | undefined, text: string | undefined): void {
    const at: Where = () => wordAt(source, element, attribute(element, 'property') ? 'property' : 'rel', name)();
    addValue(subject, name, at, { item, text, at });
  }

  function referenceTo(id: string, element: Element, item: Item, property: string): Item {
    const reference = createItem('rdfa', () => attributeRange(source, element, 'resource'), {
      item,
      property,
      index: undefined,
    });
    reference.id = id;
    into.items.push(reference);
    return reference;
  }

  visitChildren(tree, NO_CONTEXT, undefined, []);
}

/** `rel` also holds link types such as "nofollow", so it only counts where it names a property and leads to an item. */
function relationsOf(element: Element, annotation: Annotation, context: Context): string[] {
  const { rel, property, typeof: typeOf, resource } = annotation;
  if (typeOf === undefined && resource === undefined && attribute(element, 'href') !== undefined) return [];
  // Beside `property`, HTML+RDFa ignores the bare words of `rel`.
  return termsIn(rel, property ? { ...context, schema: false } : context).filter((name) => vocabulary().has(name));
}

function termsIn(value: string | undefined, context: Context): string[] {
  const terms = [];
  for (const written of tokens(value)) {
    const term = resolveTerm(context, written);
    if (term) terms.push(term);
  }
  return terms;
}

function contextOf({ vocab, prefix: prefixes }: Annotation, outer: Context): Context {
  if (vocab === undefined && prefixes === undefined) return outer;
  const schema = vocab === undefined ? outer.schema : isSchemaOrg(vocab);
  if (!prefixes) return { schema, opaque: false, terms: outer.terms };
  const declared = [...prefixes.matchAll(/(?<![\w-])([\w-]+):\s+(\S+)/g)].map(
    ([, prefix = '', iri = '']): [string, string] => [prefix, iri],
  );
  return { schema, opaque: false, terms: new Map([...outer.terms, ...declared]) };
}
