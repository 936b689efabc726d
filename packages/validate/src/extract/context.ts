import { isRecord } from '@answerwright/core/internal';
import { shortName } from '../vocabulary/vocabulary.js';

/** As much of a JSON-LD context as it takes to tell schema.org's terms from others. */
export interface Context {
  /** Whether a bare term is schema.org's. */
  schema: boolean;
  /** Whether a context that we cannot read may define any term. */
  opaque: boolean;
  terms: ReadonlyMap<string, string>;
}

const SCHEMA = /^(?:https?:)?(?:\/\/)?(?:[a-z-]+\.)?schema\.org(?:\/(?:docs\/jsonldcontext\.json(?:ld)?)?|\/?#)?$/i;
const KEYWORD_ALIASES = new Map([
  ['id', '@id'],
  ['type', '@type'],
]);

export const NO_CONTEXT: Context = { schema: false, opaque: false, terms: new Map() };
export const SCHEMA_CONTEXT: Context = { schema: true, opaque: false, terms: KEYWORD_ALIASES };

export function isSchemaOrg(url: string): boolean {
  return SCHEMA.test(url.trim());
}

/** Applies an `@context` value. Remote contexts are never fetched; `onRemote` hears of each. */
export function extendContext(outer: Context, value: unknown, onRemote: (url: string) => void): Context {
  if (outer === NO_CONTEXT && typeof value === 'string' && isSchemaOrg(value)) return SCHEMA_CONTEXT;
  let context = outer;
  for (const entry of [value].flat()) {
    if (entry === null) context = NO_CONTEXT;
    else if (typeof entry === 'string' && isSchemaOrg(entry)) {
      context = { ...context, schema: true, terms: new Map([...KEYWORD_ALIASES, ...context.terms]) };
    } else if (isRecord(entry)) {
      const terms = new Map(context.terms);
      for (const [term, definition] of Object.entries(entry)) {
        const iri = isRecord(definition) ? (definition['@id'] ?? ('@reverse' in definition ? '' : term)) : definition;
        if (iri !== term && !term.startsWith('@')) terms.set(term, typeof iri === 'string' ? iri : '');
      }
      const vocabulary = entry['@vocab'];
      context = {
        ...context,
        terms,
        schema: typeof vocabulary === 'string' ? isSchemaOrg(vocabulary) : context.schema,
      };
    } else {
      if (typeof entry === 'string') onRemote(entry);
      context = { ...context, opaque: true };
    }
  }
  return context;
}

/** A keyword, a schema.org term's short name, or nothing for a term of another vocabulary. */
export function resolveTerm({ schema, terms }: Context, written: string): string | undefined {
  const term = terms.get(written) ?? written;
  const colon = term.indexOf(':');
  if (colon < 0) return term.startsWith('@') || (schema && term) ? term : undefined;
  const prefix = terms.get(term.slice(0, colon));
  const short = shortName(prefix === undefined ? term : prefix + term.slice(colon + 1));
  return short.includes(':') ? undefined : short;
}
