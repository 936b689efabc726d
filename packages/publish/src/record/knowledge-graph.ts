import { UsageError } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import type { Entity, GoldenRecord, Relation } from '@answerwright/facts/pure';
import { type GraphNode, webUrl } from '../graph/nodes.js';
import { entityId, recordNodes } from '../graph/record-nodes.js';
import { publicView, type RecordOptions, recordWith } from './public-view.js';
import { linkOf } from './relations.js';

/** The entities that no page graph needs. */
const OTHER_TYPES: Partial<Record<Entity['type'], string>> = {
  Client: 'Organization',
  Industry: 'DefinedTerm',
  Location: 'Place',
};

/** The brand, its public entities and prices, and their relations, as JSON-LD. Its ids are those of page graphs. */
export function knowledgeGraph(
  record: GoldenRecord,
  options: RecordOptions = {},
): { '@context': 'https://schema.org'; '@graph': GraphNode[] } {
  const { home, day, entities, relations, facts, plain, redact } = publicView(record, options);
  if (!home)
    throw new UsageError('The knowledge graph needs the site’s URL: set `site`, or `brand.url` in the record.');
  const shown = recordWith(record, {
    // The withheld ones stay, since their names are what descriptions are searched for.
    entities: new Map(
      [...record.entities].map(([id, entity]) => [id, { ...entity, permission: entities.includes(entity) }]),
    ),
    relations,
    facts: new Map(facts.map(({ fact }) => [fact.path, fact])),
  });
  const others = entities.flatMap(({ id, type, name, aliases, description, url, sameAs, image }) => {
    const about = {
      name,
      alternateName: aliases,
      description: plain(description),
      url,
      sameAs,
      image: webUrl(image, home),
    };
    return OTHER_TYPES[type] ? { '@id': entityId(home, id), '@type': OTHER_TYPES[type], ...about } : [];
  });
  const nodes = new Map<string, GraphNode>(
    [...recordNodes(shown, { site: home, at: day }), ...others].map((node) => [node['@id'], redact(node)]),
  );

  function relate(relation: Relation): void {
    const [from, to] = [relation.from, relation.to].map((id) => nodes.get(entityId(home ?? '', id)));
    const link = from && to && linkOf(from, relation.type, to);
    if (!link) return;
    const values = [link.subject[link.property] ?? []].flat();
    if (values.some((value) => JSON.stringify(value) === JSON.stringify(link.value))) return;
    link.subject[link.property] = values.length > 0 ? [...values, link.value] : link.value;
  }
  relations.forEach(relate);

  const [brand, ...rest] = nodes.values();
  rest.sort((a, b) => compareText(a['@id'], b['@id']));
  return { '@context': 'https://schema.org', '@graph': brand ? [brand, ...rest] : rest };
}
