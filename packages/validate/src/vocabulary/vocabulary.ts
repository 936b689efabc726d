import { MEMBERS, PROPERTIES, SUPERSEDED, TYPES } from './table.generated.js';

/** What schema.org says about a property. */
export interface PropertyTerm {
  domains: string[];
  ranges: string[];
}

/** A table that is split on first use, so that a run with no structured data pays nothing. */
function lazyTable<Row>(text: string, read: (first: string, second: string) => Row): () => Map<string, Row> {
  let table: Map<string, Row> | undefined;
  function split(): Map<string, Row> {
    const rows = new Map<string, Row>();
    for (const line of text.split('\n')) {
      const columns = line.split(' ');
      rows.set(columns[0] ?? '', read(columns[1] ?? '', columns[2] ?? ''));
    }
    return rows;
  }
  return () => (table ??= split());
}

const list = (column: string): string[] => (column ? column.split(',') : []);

export const types = lazyTable(TYPES, list);
export const properties = lazyTable(PROPERTIES, (domains, ranges): PropertyTerm => ({
  domains: list(domains),
  ranges: list(ranges),
}));
export const superseded = lazyTable(SUPERSEDED, (successor) => successor);
const ownMembers = lazyTable(MEMBERS, list);

const lineages = new Map<string, ReadonlySet<string>>();

/** A known type and all its ancestors. Empty for an unknown type. */
export function lineage(type: string): ReadonlySet<string> {
  const known = lineages.get(type);
  if (known) return known;
  const parents = types().get(type);
  if (!parents) return new Set();
  const all = new Set([type]);
  for (const parent of parents) lineage(parent).forEach((ancestor) => all.add(ancestor));
  lineages.set(type, all);
  return all;
}

const allMembers = new Map<string, string[]>();

/** The members of an enumeration and of those below it. */
export function membersOf(enumeration: string): string[] {
  const known = allMembers.get(enumeration);
  if (known) return known;
  const members: string[] = [];
  ownMembers().forEach((names, type) => lineage(type).has(enumeration) && members.push(...names));
  allMembers.set(enumeration, members);
  return members;
}

const PREFIX = /^(?:https?:\/\/(?:www\.|[a-z-]+\.)?schema\.org\/|schema:)/i;

/** `InStock` for `https://schema.org/InStock`. Other text stays as it is. */
export function shortName(iri: string): string {
  return iri.includes(':') ? iri.replace(PREFIX, '') : iri;
}
