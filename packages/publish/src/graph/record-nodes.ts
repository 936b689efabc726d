import { UsageError } from '@answerwright/core';
import { isPublicEntity } from '@answerwright/facts/internal/pure';
import type { Entity, GoldenRecord, Moment, Quantity } from '@answerwright/facts/pure';
import { offer, organization, person, service, thing, webSite } from '@answerwright/schema';
import { type GraphNode, nodeOf, referenceTo, webUrl } from './nodes.js';
import { createWording } from './wording.js';

export interface RecordNodeOptions {
  /** The site's URL, on which ids are built. The default is the brand's `url`. */
  site?: string;
  /** The moment whose prices hold. The default is now. */
  at?: Moment;
}

/** Money that is not what the thing itself costs. */
const SIDE_AMOUNT =
  /set.?up|overage|extra|add.?on|additional|onboarding|discount|saving|credit|minimum|revenue|funding|refund|limit/i;
/** The UN/CEFACT codes that schema.org asks for in `unitCode`. */
const PERIOD_CODES = new Map(Object.entries({ hour: 'HUR', day: 'DAY', week: 'WEE', month: 'MON', year: 'ANN' }));

/** The site's URL with a final slash. */
export function homeOf(site: string | undefined): string {
  const url = webUrl(site);
  if (!url) throw new UsageError(`“${site ?? ''}” is not a site’s URL; write it as https://tidewater.example.`);
  return url.replace(/[?#].*/s, '').replace(/\/?$/, '/');
}

/** The `@id` of an entity, or of `brand`. It depends on nothing but the site and the entity's id. */
export function entityId(site: string, id: string): string {
  return homeOf(site) + (id === 'brand' ? '#organization' : `#entity-${encodeURIComponent(id)}`);
}

function unitPrice({ amount, currency, per }: Quantity): Parameters<typeof offer>[0]['priceSpecification'] {
  const units = [per ?? []].flat();
  if (units.length === 0) return undefined;
  const unitCode = units.map((unit) => PERIOD_CODES.get(unit)).find(Boolean);
  return { price: amount, priceCurrency: currency, unitText: units.join(' per '), unitCode };
}

/**
 * The Organization, the WebSite, and a Person, Service or Product for each public entity of those types, then an Offer
 * for each public price. A plan is a Product when it has a price, else a Service. Nodes refer to each other by `@id`.
 */
export function recordNodes(record: GoldenRecord, { site, at }: RecordNodeOptions = {}): GraphNode[] {
  const { brand, relations } = record;
  const home = homeOf(site ?? brand.url);
  const { plain } = createWording(record, { at });
  const owner = { '@id': entityId(home, 'brand') };
  const entities = [...record.entities.values()].filter(isPublicEntity);
  const goods = entities.filter(({ type }) => type === 'Plan' || type === 'Product' || type === 'Service');

  const prices = [...record.facts.values()].flatMap((fact) => {
    const value = fact.public ? record.get(fact.path, { at }) : undefined;
    if (typeof value !== 'object' || !('amount' in value) || !value.currency || value.amount < 0) return [];
    const name = `${fact.path} ${fact.label ?? ''}`;
    const entity = goods.find(({ id }) => id === fact.about);
    if (SIDE_AMOUNT.test(name) || !(entity ?? (fact.about === 'brand' && /pric/i.test(name)))) return [];
    const built = offer({
      name: entity?.name ?? plain(fact.label),
      price: value.amount,
      priceCurrency: value.currency,
      priceSpecification: unitPrice(value),
      url: entity?.url,
      seller: owner,
    });
    return { about: fact.about, node: nodeOf(`${home}#offer-${encodeURIComponent(fact.path)}`, built) };
  });
  const offersOf = (...ids: string[]): { '@id': string }[] =>
    prices.filter(({ about }) => ids.includes(about)).map(({ node }) => referenceTo(node));
  const linked = (id: string, type = /^/): string[] =>
    relations
      .filter((relation) => type.test(relation.type))
      .flatMap(({ from, to }) => (from === id ? to : to === id ? from : []));

  function entityNode(entity: Entity): GraphNode {
    const { id, type, name, aliases, url, sameAs, jobTitle } = entity;
    const image = webUrl(entity.image, home);
    const common = { name, alternateName: aliases, description: plain(entity.description), url, sameAs, image };
    const nodeId = entityId(home, id);
    if (type === 'Person') {
      const employed = linked(id, /^(?:works.?(?:for|at)|employ)/i).includes('brand');
      return nodeOf(nodeId, person({ ...common, jobTitle, worksFor: employed ? owner : undefined }));
    }
    const plans = linked(id, /plan|tier|part|has|includes|offers|provides/i).filter(
      (other) => type !== 'Plan' && record.entities.get(other)?.type === 'Plan',
    );
    const offers = offersOf(id, ...plans);
    if (type === 'Service' || (type === 'Plan' && offers.length === 0))
      return nodeOf(nodeId, service({ ...common, provider: owner, offers }));
    return nodeOf(nodeId, thing('Product', { ...common, brand: owner, offers }));
  }

  const firm = organization({
    name: brand.name,
    legalName: brand.legalName,
    alternateName: brand.aliases,
    description: plain(brand.description),
    url: brand.url ?? home,
    logo: webUrl(brand.logo, home),
    sameAs: brand.sameAs,
    areaServed: brand.areaServed,
    contactPoint: brand.contactPoints.map(({ type, contactType = type, ...rest }) => ({ contactType, ...rest })),
    makesOffer: offersOf('brand'),
  });
  return [
    nodeOf(owner['@id'], firm),
    nodeOf(`${home}#website`, webSite({ name: brand.name, url: home, publisher: owner })),
    ...[...entities.filter(({ type }) => type === 'Person'), ...goods].map(entityNode),
    ...prices.map(({ node }) => node),
  ];
}
