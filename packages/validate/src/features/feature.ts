import type { Item } from '../graph.js';

/** Where a feature stands with Google. `restricted` is limited to some regions, partners or products. */
export type FeatureStatus = 'active' | 'restricted' | 'beta' | 'retiring' | 'retired';

/** A requirement that is more than a property being there. `test` is true when it is met. */
export interface Constraint {
  property: string;
  test: (item: Item) => boolean;
  /** Completes the sentence "<feature> needs …". */
  needs: string;
  /** Markup that fails it is sound and just does not qualify, or Google's own test lets it pass. */
  lenient?: true;
}

/** What a feature asks of one item. In a list of needs, `a|b` is either, and `a.b` is nested. */
export interface Shape {
  required?: string;
  recommended?: string;
  /** Read where they apply. Their absence is no issue, since most items have no such thing. */
  optional?: string;
  constraints?: readonly Constraint[];
  /** More needs that hold only for some items. */
  when?: readonly (Shape & { test: (item: Item) => boolean })[];
  /** What the items under a property must be like. */
  nested?: Readonly<Record<string, Shape>>;
  /** The same for extras, whose faults cost that extra and not the feature. */
  extras?: Readonly<Record<string, Shape>>;
  /** The value has to be an item; text will not do. */
  needsItem?: string;
}

/** One of Google's features, restated from Google Search Central (CC BY 4.0). */
export interface Feature extends Shape {
  name: string;
  status: FeatureStatus;
  /** For a retired or retiring feature: from when. */
  since?: string;
  /** The day of the documentation that this follows. */
  checked: string;
  docsUrl: string;
  /** Items of these types, or of their subtypes, aim at the feature… */
  types: readonly string[];
  /** …unless this says otherwise. */
  applies?: (item: Item) => boolean;
  /** It rides on another feature, as Speakable does on Article, and cannot stand in for that one. */
  addOn?: true;
  /** Falling short is no fault for this item, because such markup is as often there for other reasons. */
  incidental?: (item: Item) => boolean;
}

const STRUCTURED_DATA = 'https://developers.google.com/search/docs/appearance/structured-data/';

/** Fills in what most features share. `page` is the last part of the documentation's address, or all of it. */
export function feature(name: string, page: string, types: string, rest: Partial<Feature>): Feature {
  const docsUrl = page.startsWith('https:') ? page : STRUCTURED_DATA + page;
  return { name, status: 'active', checked: '2026-07-08', docsUrl, types: types.split(' '), ...rest };
}
