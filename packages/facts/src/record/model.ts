import type { RecordData } from './schema.js';

/** An amount of money, a duration, a data size, a percentage or a count. */
export interface Quantity {
  readonly amount: number;
  readonly currency?: string;
  readonly unit?: string;
  readonly per?: string | readonly string[];
}

/** A date is text of the form `2026-03-01`. */
export type FactValue = Quantity | string | number | boolean | readonly string[];

/** A value and the days that it holds: from `since`, up to but not on `until`. */
export interface DatedValue {
  readonly value: FactValue;
  readonly since?: string;
  readonly until?: string;
}

/** One fact of the record. `value` is the newest, which may not hold yet; `record.get` goes by the date. */
export interface Fact {
  readonly path: string;
  /** The id of an entity, or `brand`. */
  readonly about: string;
  readonly value: FactValue;
  readonly since?: string;
  /** The earlier values, oldest first. */
  readonly history: readonly DatedValue[];
  readonly label?: string;
  readonly terms: readonly string[];
  readonly statement?: string;
  readonly owner?: string;
  readonly source?: string;
  readonly reviewed?: string;
  /** False too for a fact about a client that may not be named. */
  readonly public: boolean;
}

export type Brand = Readonly<RecordData['brand']>;

/** A plan, product, service, person, client, industry or location. */
export type Entity = Readonly<RecordData['entities'][string] & { id: string }>;

export interface Competitor {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly url?: string;
}

/** Each end is the id of an entity, or `brand`. */
export type Relation = Readonly<RecordData['relations'][number]>;

export function isQuantity(value: FactValue | undefined): value is Quantity {
  return typeof value === 'object' && 'amount' in value;
}

export function isList(value: FactValue | undefined): value is readonly string[] {
  return Array.isArray(value);
}

export function isDate(value: FactValue | undefined): value is `${number}-${string}` {
  if (typeof value !== 'string' || !/^\d{4}-\d\d(?:-\d\d)?$/.test(value)) return false;
  return !Number.isNaN(Date.parse(value)) && new Date(value).toISOString().startsWith(value);
}

/** A client is only published with permission. */
export function isPublicEntity({ type, permission }: Entity): boolean {
  return permission ?? type !== 'Client';
}

/** The value that holds on a day, written as `2026-03-01`. */
export function valueOn(fact: Fact, day: string): DatedValue | undefined {
  const holds = ({ since, until }: DatedValue): boolean =>
    (since === undefined || since <= day) && until !== undefined && day < until;
  return fact.history.find(holds) ?? (fact.since === undefined || fact.since <= day ? fact : undefined);
}
