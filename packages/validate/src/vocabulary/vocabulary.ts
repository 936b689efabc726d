import { MEMBERS, PROPERTIES, SUPERSEDED, TYPES } from './table.generated.js';

/** What schema.org says about a property. */
export interface PropertyTerm {
  domains: string[];
  ranges: string[];
}

/** A table whose rows are split on first use, so that a run with no structured data pays nothing. */
function lazyTable<Row>(text: string, read: (columns: string[][]) => Row): () => Map<string, Row> {
  let table: Map<string, Row> | undefined;
  return () =>
    (table ??= new Map(
      text.split('\n').map((line) => {
        const [key = '', ...columns] = line.split(' ');
        return [key, read(columns.map((column) => column.split(',')))];
      }),
    ));
}

export const types = lazyTable(TYPES, ([parents = []]) => parents);
export const properties = lazyTable(PROPERTIES, ([domains = [], ranges = []]): PropertyTerm => ({ domains, ranges }));
export const superseded = lazyTable(SUPERSEDED, ([successor]) => successor?.[0]);
const ownMembers = lazyTable(MEMBERS, ([names = []]) => names);

const lineages = new Map<string, ReadonlySet<string>>();

/** A known type and all its ancestors. Empty for an unknown type. */
export function lineage(type: string): ReadonlySet<string> {
  const known = lineages.get(type);
  if (known) return known;
  const parents = types().get(type);
  if (!parents) return new Set();
  const all = new Set([type, ...parents.flatMap((parent) => [...lineage(parent)])]);
  lineages.set(type, all);
  return all;
}

const allMembers = new Map<string, string[]>();

/** The members of an enumeration and of those below it. */
export function membersOf(enumeration: string): string[] {
  const known =
    allMembers.get(enumeration) ??
    [...ownMembers()].flatMap(([type, names]) => (lineage(type).has(enumeration) ? names : []));
  allMembers.set(enumeration, known);
  return known;
}

const PREFIX = /^(?:https?:\/\/(?:www\.|[a-z-]+\.)?schema\.org\/|schema:)/i;

/** `InStock` for `https://schema.org/InStock`. Other text stays as it is. */
export function shortName(iri: string): string {
  return iri.includes(':') ? iri.replace(PREFIX, '') : iri;
}
