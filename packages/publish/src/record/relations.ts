import { type GraphNode, referenceTo } from '../graph/nodes.js';

type Row = [words: RegExp, subjects: string, property: string, objects: string, reversed?: 'reversed'];

const AGENT = 'Organization Person';
const GOODS = 'Product Service';

/**
 * A record's relation types are free words. These have a schema.org property, between these types. The words are
 * matched in lower case, without separators. The first row that fits is used.
 */
const PROPERTIES: Row[] = [
  [/^(?:provides|offers|sells|makes)$/, 'Service', 'provider', AGENT, 'reversed'],
  [/^(?:provides|offers|sells|makes)$/, 'Product', 'brand', 'Organization', 'reversed'],
  [/^(?:providedby|provider|offeredby)$/, 'Service', 'provider', AGENT],
  [/^(?:providedby|provider|offeredby|madeby)$/, 'Product', 'brand', 'Organization'],
  [/^works(?:for|at)$/, 'Person', 'worksFor', 'Organization'],
  [/^employ(?:s|ee)$/, 'Person', 'worksFor', 'Organization', 'reversed'],
  [/^(?:co)?founde(?:r|dby)$/, 'Organization', 'founder', AGENT],
  [/^(?:co)?founde(?:d|r|rof)$/, 'Organization', 'founder', 'Person', 'reversed'],
  [/^memberof$/, AGENT, 'memberOf', 'Organization'],
  [/^(?:serves|operatesin|availablein|areaserved)$/, 'Organization Service', 'areaServed', 'Place'],
  [/^(?:locatedin|basedin|headquarteredin|location)$/, 'Organization', 'location', 'Place'],
  [/^(?:locatedin|basedin)$/, 'Person', 'workLocation', 'Place'],
  [/^(?:locatedin|partof)$/, 'Place', 'containedInPlace', 'Place'],
  [/^(?:knowsabout|speciali[sz]esin|expertin)$/, AGENT, 'knowsAbout', `DefinedTerm Place ${GOODS}`],
  [/^(?:includes|has|hasplan|partof|planof|relatedto|isrelatedto)$/, GOODS, 'isRelatedTo', GOODS],
];

const isAmong = (types: string, node: GraphNode): boolean => types.split(' ').includes(String(node['@type']));

/**
 * How a relation is said in JSON-LD. One that schema.org has no property for is kept under an IRI of the site's own,
 * rather than under a property that means something else.
 */
export function linkOf(
  from: GraphNode,
  type: string,
  to: GraphNode,
): { subject: GraphNode; property: string; value: object } {
  const word = type.toLowerCase().replace(/[\s_-]/g, '');
  for (const [words, subjects, property, objects, reversed] of PROPERTIES) {
    const [subject, object] = reversed ? [to, from] : [from, to];
    if (words.test(word) && isAmong(subjects, subject) && isAmong(objects, object))
      return { subject, property, value: referenceTo(object) };
  }
  const property = new URL(`#relation-${encodeURIComponent(type)}`, from['@id']).href;
  return { subject: from, property, value: referenceTo(to) };
}
