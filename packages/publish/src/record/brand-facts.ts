import { compareText } from '@answerwright/core/internal';
import type { Entity, FactValue, GoldenRecord, Relation } from '@answerwright/facts/pure';
import { webUrl } from '../graph/nodes.js';
import { compact, type PublicFact, publicView, type PublicView, type RecordOptions } from './public-view.js';

interface Described {
  name: string;
  aliases?: string[];
  description?: string;
  url?: string;
  sameAs?: string[];
}

interface PublishedFact {
  id: string;
  about: string;
  label?: string;
  value: FactValue;
  text: string;
  statement?: string;
  since?: string;
  reviewed?: string;
  source?: string;
}

/** What `brandFacts` gives. `brandFactsOpenApi` describes each field. */
export interface BrandFacts {
  version: 1;
  updated?: string;
  brand: Described & {
    legalName?: string;
    formerNames?: string[];
    logo?: string;
    areaServed?: string[];
    contactPoints?: Record<string, string | string[] | undefined>[];
  };
  entities: (Described & { id: string; type: Entity['type']; jobTitle?: string; image?: string })[];
  relations: Relation[];
  facts: PublishedFact[];
}

const listOf = (value: string | string[] | undefined): string[] => [value ?? []].flat();

function publishedFact({ fact, current, source }: PublicFact, { day, plain, format }: PublicView): PublishedFact[] {
  if (!current) return [];
  const { value, since } = current;
  // These describe the newest value, and would give away one that is scheduled.
  const notes = current === fact && {
    statement: plain(fact.statement),
    reviewed: (fact.reviewed ?? '') <= day ? fact.reviewed : undefined,
    source,
  };
  const { path: id, about, label } = fact;
  return [compact({ id, about, label: plain(label), value, text: format(value), since, ...notes })];
}

/** The brand and the public facts that hold at a moment, as plain data. It changes only when they do. */
export function brandFacts(record: GoldenRecord, options: RecordOptions = {}): BrandFacts {
  const view = publicView(record, options);
  const { brand } = record;
  const described = ({ name, aliases, description, url, sameAs }: Described): Described => ({
    name,
    aliases,
    description: view.plain(description),
    url,
    sameAs,
  });
  const facts = view.facts.flatMap((fact) => publishedFact(fact, view));
  const days = facts.flatMap(({ since, reviewed }) => [since ?? [], reviewed ?? []].flat());
  return {
    version: 1,
    ...compact({ updated: days.sort(compareText).at(-1) }),
    brand: view.redact({
      ...described(brand),
      legalName: brand.legalName,
      formerNames: brand.formerNames,
      logo: webUrl(brand.logo, view.home),
      areaServed: listOf(brand.areaServed),
      contactPoints: brand.contactPoints.map(({ type, contactType = type, areaServed, availableLanguage, ...ways }) =>
        compact({ contactType, ...ways, areaServed: listOf(areaServed), availableLanguage: listOf(availableLanguage) }),
      ),
    }),
    entities: view.entities.map((entity) => {
      const { id, type, jobTitle, image } = entity;
      return view.redact({ id, type, ...described(entity), jobTitle, image: webUrl(image, view.home) });
    }),
    relations: view.relations,
    facts,
  };
}
