import type { IdReference } from 'schema-dts';
import type { LeafOf, TypeName } from './leaves.js';

/** The names of a schema-dts type and its subtypes. */
export type Names<Family> = Extract<Family, { '@type': string }>['@type'];

/** A value for `@type`: one of the names, alone or followed by any other types. */
export type Types<Name> = Name | readonly [Name, ...TypeName[]];

type Joined<List> = List extends readonly [infer Name extends string, ...infer Rest]
  ? Omit<LeafOf<Name>, '@type'> & Joined<Rest>
  : unknown;

type Typed<T> = T extends string ? LeafOf<T> : Joined<T> & { '@type': T };

/** `Type`, hidden until `T` is known. Inferring `T` through it would walk the whole vocabulary on every call. */
type Opaque<Type, T> = [Type, unknown][[T] extends [never] ? 1 : 0];

/** What a builder returns: the schema-dts type or types named by `T`, with a context. */
export type Built<T> = Opaque<Typed<T>, T> & { '@context': 'https://schema.org' };

/** A builder's result with several types, which schema-dts cannot place in its unions. */
export interface MultiTyped {
  '@context': 'https://schema.org';
  '@type': readonly string[];
}

export type Many<Value> = Value | readonly Value[];
export type Maybe<Value> = Value | null | undefined;
export type DateInput = Date | string;
export type Numeric = number | `${number}`;

/** All of `Choices` are allowed, and one at least is required. */
export type OneOrMore<Choices> = { [Key in keyof Choices]?: Maybe<Choices[Key]> } & {
  [Key in keyof Choices]: Record<Key, NonNullable<unknown>>;
}[keyof Choices];

type DateKey =
  | `${string}Date`
  | `date${Capitalize<string>}`
  | `valid${'From' | 'Through' | 'Until'}`
  | `availability${'Starts' | 'Ends'}`
  | `${'start' | 'end' | 'door' | 'coverageStart' | 'coverageEnd'}Time`
  | 'expires'
  | 'lastReviewed'
  | 'priceValidUntil';

type Widened<Key, Value> =
  Maybe<Value> | (Key extends DateKey ? Date : IdReference extends Value ? Many<Value | MultiTyped> : never);

type Properties<Leaf, Taken> = {
  [Key in Exclude<keyof Leaf, Taken | '@type'>]?: Widened<Key, Leaf[Key]>;
};

/** A builder's argument: its own `Fields`, and every other property of the types named by `T`. */
export type Input<T, Fields = unknown> = { '@type'?: T } & Opaque<Fields & Properties<Typed<T>, keyof Fields>, T>;

/** Spares the compiler from comparing a builder's result with an input, property by property. */
interface Unbuilt {
  '@context'?: never;
}

/** A nested node: written in place with `@type` optional, made by a builder, or referred to by `@id`. */
export type Part<Name, Fields = unknown> = (Unbuilt & Input<Name, Fields>) | Built<Name> | MultiTyped | IdReference;
