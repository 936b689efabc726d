import type { Range } from '@answerwright/core';
import { type DataPath, isRecord } from '@answerwright/core/internal';
import { persOf } from '../claims/compare.js';
import { pastValues } from '../claims/verdicts.js';
import { DURATIONS } from '../quantities/units.js';
import { type Fact, type FactValue, isQuantity, type Quantity, valueOn } from '../record/model.js';
import type { GoldenRecord } from '../record/record.js';
import { namesOf } from './names.js';
import { isForeign, isOutOfDate } from './ownership.js';
import { type DataBlock, type DataNode, hasType, textAt } from './structured-data.js';

/** A price in structured data that the record contradicts. */
export interface WrongPrice extends Range {
  readonly verdict: 'mismatch' | 'stale';
  readonly fact: Fact;
  readonly value: Quantity;
  readonly until?: string;
}

const OFFER = /(?:Offer|PriceSpecification)$/;
/** MON, ANN, WEE, DAY and HUR are the UN/CEFACT codes that schema.org asks for in `unitCode`. */
const PERIODS: [string, RegExp][] = [
  ['year', /\b(?:P1Y|P12M|ANN|yr|years?|yearly|annual(?:ly)?|jahr|annuel|anual|año)\b|jährlich|年/i],
  ['month', /\b(?:P1M|P30D|MON|mo|months?|monthly|monat(?:lich)?|mois|mensuel|mes|mensual)\b|月/i],
  ['week', /\b(?:P1W|P7D|WEE|weeks?|weekly)\b/i],
  ['day', /\b(?:P1D|days?|daily)\b/i],
  ['hour', /\b(?:PT1H|HUR|hours?|hourly)\b/i],
];
const PLAIN =
  /\b(?:the|plan|tier|subscription|price|pricing|billed|billing|per|user|seat|tarif|forfait)\b|プラン|套餐/gi;
const SIDE_PRICE = /set.?up|overage|extra|add.?on|additional|onboarding|discount|credit|minimum|revenue|funding/i;
/** With no period stated, a figure this many times off is more likely for another period than a mistake. */
const TOO_FAR = 5;

/** The periods that an offer's nodes state. One that is not a single unit, such as six months, is `other`. */
function periodsOf(nodes: readonly DataNode[]): Set<string> {
  const periods = new Set<string>();
  for (const node of nodes) {
    const quantities = [node.billingDuration, node.referenceQuantity, node.eligibleDuration].flat().filter(isRecord);
    for (const part of [node, ...quantities]) {
      const duration = textAt(part, 'billingDuration') ?? '';
      const words = [duration, ...['unitCode', 'unitText', 'billingPeriod', 'name'].map((key) => textAt(part, key))];
      const found = PERIODS.filter(([, pattern]) => pattern.test(words.join(' '))).map(([period]) => period);
      const count = Number(textAt(part, 'value') ?? duration) || 1;
      if (count === 12 && found[0] === 'month') periods.add('year');
      else if (count !== 1 || (found.length === 0 && duration !== '')) periods.add('other');
      else for (const period of found) periods.add(period);
    }
  }
  return periods;
}

/** What a name stands for: an entity's id, `brand`, nothing at all ("Monthly"), or `?` for what the record lacks. */
function subjectNamed(name: string, record: GoldenRecord): string | undefined {
  const matches = namesOf(record).find(name);
  const rest = matches.reduceRight((text, { from, to }) => `${text.slice(0, from)} ${text.slice(to)}`, name);
  const left = PERIODS.reduce((text, [, pattern]) => text.replace(pattern, ''), rest.replace(PLAIN, ''));
  const names = matches.flatMap((match) => match.names);
  if (/[\p{L}\p{N}+]/u.test(left) || names.some(({ kind }) => kind === 'rival')) return '?';
  return names.findLast(({ entity }) => entity)?.entity?.id ?? (names.length > 0 ? 'brand' : undefined);
}

const periodOf = (value: FactValue): string | undefined => persOf(value).find((per) => DURATIONS.has(per));
const prices = new WeakMap<GoldenRecord, Fact[]>();

function pricesOf(record: GoldenRecord): Fact[] {
  const found =
    prices.get(record) ?? [...record.facts.values()].filter(({ value }) => isQuantity(value) && value.currency);
  prices.set(record, found);
  return found;
}

/** `chain` is the node with the price, then those around it, nearest first. */
function judge(
  key: string,
  chain: readonly DataNode[],
  record: GoldenRecord,
  today: string,
): Omit<WrongPrice, keyof Range> | undefined {
  const offers = chain.filter((node, index) => index === 0 || hasType(node, OFFER));
  const written = textAt(chain[0], key)?.replace(/^[$€£¥]\s?/, '') ?? '';
  const currency = offers
    .map((node) => textAt(node, 'priceCurrency'))
    .find(Boolean)
    ?.toUpperCase();
  const [period, another] = periodsOf(offers);
  if (!/^\d+(?:\.\d+)?$/.test(written) || !currency || another) return undefined;
  const amount = Number(written);

  const goods = chain.filter((node) => !hasType(node, /(?:Page|Site|List|Catalog|Article)$/));
  const names = goods.flatMap((node) => [textAt(node, 'name') ?? [], textAt(node, 'itemOffered') ?? []].flat());
  const subjects = names.flatMap((name) => subjectNamed(name, record) ?? []);
  const subject = subjects[0] ?? 'brand';
  const priced = pricesOf(record).flatMap((fact) => {
    const value = valueOn(fact, today)?.value;
    return isQuantity(value) && value.currency === currency ? { fact, value } : [];
  });
  const own = priced.filter(({ fact }) => fact.about === subject);
  // An offer that names only the brand or a product may be for any of its plans.
  const broad = subject === 'brand' || (own.length === 0 && record.entities.get(subject)?.type === 'Product');
  const candidates = (broad ? priced : own).filter(({ value }) => !period || periodOf(value) === period);
  if (candidates.some(({ value }) => value.amount === amount)) return undefined;

  const main = candidates.filter(({ fact }) => !SIDE_PRICE.test(`${fact.path} ${fact.label ?? ''}`));
  for (const { fact, value } of main) {
    const past = pastValues(fact, today).find(
      ({ value: old }) =>
        isQuantity(old) && old.amount === amount && old.currency === currency && periodOf(old) === periodOf(value),
    );
    if (past) return { verdict: 'stale', fact, value, until: past.until };
  }
  const distance = ({ value }: { value: Quantity }): number => Math.max(value.amount / amount, amount / value.amount);
  const [best] = main.toSorted((a, b) => distance(a) - distance(b));
  // A price of 0 is how a free trial is marked up.
  if (!best || key !== 'price' || amount === 0 || (!period && distance(best) > TOO_FAR)) return undefined;
  if (broad && (main.length > 1 || best.fact.about !== subject || subjects.length === 0)) return undefined;
  return { verdict: 'mismatch', ...best };
}

/** The prices of the brand's current offers that are not the record's. */
export function wrongPrices(blocks: readonly DataBlock[], record: GoldenRecord, today: string): WrongPrice[] {
  const found: WrongPrice[] = [];
  const byId = new Map<unknown, DataNode>();
  const priced: { block: DataBlock; path: DataPath; chain: DataNode[] }[] = [];
  function visit(block: DataBlock, value: unknown, path: DataPath, around: DataNode[]): void {
    if (path.length > 32) return;
    if (Array.isArray(value)) value.forEach((item, index) => visit(block, item, [...path, index], around));
    else if (isRecord(value)) {
      const chain = [value, ...around];
      if (value['@id'] && value.name) byId.set(value['@id'], value);
      if (value.price !== undefined || value.lowPrice !== undefined) priced.push({ block, path, chain });
      for (const [key, item] of Object.entries(value))
        if (!/^(?:addOn|shippingDetails|priceComponent)$/.test(key)) visit(block, item, [...path, key], chain);
    }
  }
  for (const block of blocks) visit(block, block.value, [], []);

  const linked = (value: unknown): unknown => (isRecord(value) ? (byId.get(value['@id']) ?? value) : value);
  const withLinks = (node: DataNode): DataNode =>
    Object.fromEntries(Object.entries(node).map(([key, value]) => [key, linked(value)]));
  for (const { block, path, chain: written } of priced) {
    const chain = written.map(withLinks);
    const involved = chain.flatMap((node) => [node, node.itemOffered].flat()).filter(isRecord);
    if (involved.some((node) => isForeign(node, record) || isOutOfDate(node, today))) continue;
    // A struck-through, member or delivery price is not the price of the plan.
    const [node = {}] = chain;
    if (node.priceType || node.validForMemberTier || hasType(node, /ChargeSpecification$/)) continue;
    // An offer's period is often only in its specification.
    const [specification, second] = [node.priceSpecification].flat().filter(isRecord);
    if (specification && !second) chain[0] = { ...specification, ...node };
    for (const key of ['price', 'lowPrice', 'highPrice']) {
      const wrong = node[key] === undefined ? undefined : judge(key, chain, record, today);
      const range = wrong && block.locate([...path, key]);
      if (range) found.push({ ...wrong, ...range });
    }
  }
  return found;
}
