import type { Syntax } from '../graph.js';
import { FORMATS, PROPERTY_FORMATS } from '../vocabulary/formats.js';
import { lineage, membersOf, properties } from '../vocabulary/vocabulary.js';

const SAMPLES: Partial<Record<string, unknown>> = {
  image: 'https://tidewater.example/photo.jpg',
  thumbnailUrl: 'https://tidewater.example/photo.jpg',
  logo: 'https://tidewater.example/logo.png',
  item: 'https://tidewater.example/page',
  position: 1,
  ratingValue: 4.5,
  addressCountry: 'US',
  applicableCountry: 'US',
  unitCode: 'DAY',
  jobLocationType: 'TELECOMMUTE',
  availability: 'https://schema.org/InStock',
  itemCondition: 'https://schema.org/NewCondition',
  eventStatus: 'https://schema.org/EventScheduled',
  offers: { '@type': 'Offer', price: '29.00', priceCurrency: 'USD' },
  author: { '@type': 'Person', name: '…', url: '…' },
  address: { '@type': 'PostalAddress', streetAddress: '…', addressLocality: '…', addressCountry: 'US' },
  location: { '@type': 'Place', name: '…', address: '…' },
  jobLocation: { '@type': 'Place', address: { '@type': 'PostalAddress', addressCountry: 'US' } },
  aggregateRating: { '@type': 'AggregateRating', ratingValue: '…', ratingCount: '…' },
  reviewRating: { '@type': 'Rating', ratingValue: '…' },
  itemReviewed: { '@type': 'Product', name: '…' },
  acceptedAnswer: { '@type': 'Answer', text: '…' },
  itemListElement: [{ '@type': 'ListItem', position: 1, name: '…', item: '…' }],
};

function sampleOf(property: string): unknown {
  const ranges = properties().get(property)?.ranges ?? ['Text'];
  const format =
    PROPERTY_FORMATS[property] ??
    (ranges.includes('Text') ? undefined : ranges.map((range) => FORMATS[range]).find(Boolean));
  const type = ranges.includes('Text') ? undefined : ranges.find((range) => lineage(range).has('Thing'));
  const member = type && membersOf(type)[0];
  return (
    SAMPLES[property] ?? format?.sample ?? (member ? `https://schema.org/${member}` : type ? sampleItem(type) : '…')
  );
}

function sampleItem(type: string): object {
  return ['Brand', 'Organization', 'Person'].includes(type) ? { '@type': type, name: '…' } : { '@type': type };
}

const snippets: Record<Syntax, Map<string, string>> = { 'json-ld': new Map(), microdata: new Map(), rdfa: new Map() };

/** Markup to paste for a missing property, in the syntax that the item is written in. */
export function snippetFor(path: string, syntax: Syntax): string {
  let snippet = snippets[syntax].get(path);
  if (!snippet) snippets[syntax].set(path, (snippet = writeSnippet(path, syntax)));
  return snippet;
}

function writeSnippet(path: string, syntax: Syntax): string {
  const [property = '', inner] = path.split('.');
  const sample = inner ? { ...(sampleOf(property) as object), [inner]: sampleOf(inner) } : sampleOf(property);
  if (syntax === 'json-ld') return `"${property}": ${JSON.stringify(sample).replace(/(?<="):|,(?=")/g, '$& ')}`;
  const name = `${syntax === 'rdfa' ? 'property' : 'itemprop'}="${property}"`;
  if (typeof sample === 'string' || typeof sample === 'number') return `<meta ${name} content="${sample}">`;
  const { '@type': type = 'Thing' } = [sample].flat()[0] as { '@type'?: string };
  return `<div ${name} ${syntax === 'rdfa' ? `typeof="${type}"` : `itemscope itemtype="https://schema.org/${type}"`}>…</div>`;
}
