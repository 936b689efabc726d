// The one place that decides what of the record these outputs may show.
import { UsageError } from '@answerwright/core';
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
import { secretsOf } from '../secrets.js';
import { webUrl } from '../graph/nodes.js';
import { homeOf } from '../graph/record-nodes.js';
import { createWording, type Wording } from '../graph/wording.js';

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
  /** Drops the empty fields of the brand or an entity, and the texts and URLs in them that spell a secret. */
  redact: <Data extends object>(data: Data) => Data;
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

/** The same record with some parts replaced. */
export function recordWith(
  record: GoldenRecord,
  parts: Partial<Pick<GoldenRecord, 'entities' | 'relations' | 'facts'>>,
): GoldenRecord {
  return Object.assign(Object.create(record) as GoldenRecord, parts);
}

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
  const names = (text: string): boolean => secretsOf(record).spelledIn(text);
  const wording = createWording(record, { at: day, locale: tag });
  const isTelling = ({ value }: DatedValue): boolean =>
    (isList(value) ? value : typeof value === 'string' ? [value] : []).some(names);

  const entities = all.filter((entity) => isPublicEntity(entity) && !names(entity.name) && !names(entity.id));
  const ids = new Set(['brand', ...entities.map(({ id }) => id)]);
  const relations = record.relations.filter(({ from, type, to }) => ids.has(from) && ids.has(to) && !names(type));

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
    plain: (value) => [wording.plain(value)].find((text) => text && !names(text)),
    format: (value) => formatValue(value, tag),
    redact<Data extends object>(data: Data): Data {
      const isSafe = (value: unknown): boolean => typeof value !== 'string' || !names(value);
      const fields = Object.entries(data).map(([key, value]: [string, unknown]) => {
        if (key === 'name' || key.startsWith('@')) return [key, value];
        return [key, Array.isArray(value) ? value.filter(isSafe) : [value].find(isSafe)];
      });
      return compact(Object.fromEntries(fields) as Data);
    },
  };
}

/** A copy without the keys that are undefined or hold an empty list. */
export function compact<Data extends object>(data: Data): Data {
  const kept = Object.entries(data).filter(
    ([key, value]) => value !== undefined && (key === 'value' || !Array.isArray(value) || value.length > 0),
  );
  return Object.fromEntries(kept) as Data;
}
