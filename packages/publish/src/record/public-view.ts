// The one place that decides what of the record these outputs may show.
import { compareText } from '@answerwright/core/internal';
import { dayOf, formatValue, isList, isPublicEntity, valueOn } from '@answerwright/facts/internal/pure';
import {
  type DatedValue,
  type Entity,
  type Fact,
  type FactValue,
  type GoldenRecord,
  type Moment,
  type Relation,
} from '@answerwright/facts/pure';
import { UsageError } from '@answerwright/core';
import { webUrl } from '../graph/nodes.js';
import { homeOf } from '../graph/record-nodes.js';
import { createWording, namePattern, type Wording } from '../graph/wording.js';

/** The options of `brandFacts`, `changeFeed` and `knowledgeGraph`. */
export interface RecordOptions {
  /** The site's URL. The default is the brand's `url`. */
  site?: string;
  /** The moment whose values hold. The default is now. */
  at?: Moment;
  /** The locale that values are written for. The default is English. */
  locale?: string;
}

export interface PublicFact {
  fact: Fact;
  /** The values that have started, oldest first. */
  timeline: DatedValue[];
  /** The one that holds on the day. */
  current: DatedValue | undefined;
  /** The fact's source, if it is a page of the site. Any other may be an internal document. */
  source: string | undefined;
}

export interface PublicView {
  day: string;
  home: string | undefined;
  entities: Entity[];
  relations: Relation[];
  facts: PublicFact[];
  plain: Wording['plain'];
  format: (value: FactValue) => string;
}

function readLocale(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    throw new UsageError(`“${locale}” is not a locale; write it as de or pt-BR.`);
  }
}

const hostOf = (url: string): string => new URL(url).host.replace(/^www\./, '');
const keyOf = ({ from, type, to }: Relation): string => `${from}\0${type}\0${to}`;

/** What may be published on a day, sorted, so that the order of the record's keys and files changes nothing. */
export function publicView(
  record: GoldenRecord,
  { site = record.brand.url, at, locale = 'en' }: RecordOptions,
): PublicView {
  const day = dayOf(at);
  const tag = readLocale(locale);
  const home = site === undefined ? undefined : homeOf(site);
  const hosts = [home, webUrl(record.brand.url)].flatMap((url) => (url ? hostOf(url) : []));
  const all = [...record.entities.values()].sort((a, b) => compareText(a.id, b.id));
  const withheld = namePattern(
    all.filter((entity) => !isPublicEntity(entity)).flatMap(({ name, aliases }) => [name, ...aliases]),
    'i',
  );
  // A path or a URL spells “Northwind Freight” as northwind-freight.
  const names = (text: string): boolean => withheld.test(text) || withheld.test(text.replace(/[-_./]/g, ' '));
  const isTelling = ({ value }: DatedValue): boolean =>
    (isList(value) ? value : typeof value === 'string' ? [value] : []).some(names);

  const entities = all.filter((entity) => isPublicEntity(entity) && !names(entity.name) && !names(entity.id));
  const ids = new Set(['brand', ...entities.map(({ id }) => id)]);
  const relations = record.relations.filter(({ from, to }) => ids.has(from) && ids.has(to));

  function publicFact(fact: Fact): PublicFact {
    const timeline: DatedValue[] = [...fact.history, fact].filter(
      (entry: DatedValue) => (entry.since ?? '') <= day && !isTelling(entry),
    );
    const holding = valueOn(fact, day);
    const position = holding ? timeline.indexOf(holding) : -1;
    const source = webUrl(fact.source);
    return {
      fact,
      timeline:
        position < 0 ? timeline.filter((entry) => entry.until && entry.until <= day) : timeline.slice(0, position + 1),
      current: position < 0 ? undefined : holding,
      source: source && hosts.includes(hostOf(source)) && !names(source) ? source : undefined,
    };
  }

  return {
    day,
    home,
    entities,
    relations: [...new Map(relations.map((relation) => [keyOf(relation), relation]))]
      .sort(([a], [b]) => compareText(a, b))
      .map(([, relation]) => relation),
    facts: [...record.facts.values()]
      .filter((fact) => fact.public && ids.has(fact.about) && !names(fact.path))
      .sort((a, b) => compareText(a.path, b.path))
      .map(publicFact),
    plain: createWording(record, { at: day, locale: tag }).plain,
    format: (value) => formatValue(value, tag),
  };
}

/** A copy without the keys that are undefined or hold an empty list. */
export function compact<Data extends object>(data: Data): Data {
  const kept = Object.entries(data).filter(
    ([key, value]) => value !== undefined && (key === 'value' || !Array.isArray(value) || value.length > 0),
  );
  return Object.fromEntries(kept) as Data;
}
