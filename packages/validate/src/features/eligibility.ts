import { isA, isReference, type Item, itemsAt, pathOf, typeName } from '../graph.js';
import type { IssueCode, Problem } from '../problem.js';
import { lineage } from '../vocabulary/vocabulary.js';
import { COMMUNITY_FEATURES } from './community.js';
import { CONTENT_FEATURES } from './content.js';
import type { Feature, FeatureStatus } from './feature.js';
import { FULFILMENT_FEATURES } from './fulfilment.js';
import { findGaps, type Gap } from './gaps.js';
import { IDENTITY_FEATURES } from './identity.js';
import { RETIRED_FEATURES } from './retired.js';
import { snippetFor } from './samples.js';
import { SHOPPING_FEATURES } from './shopping.js';

const FEATURES = [
  ...CONTENT_FEATURES,
  ...SHOPPING_FEATURES,
  ...FULFILMENT_FEATURES,
  ...IDENTITY_FEATURES,
  ...COMMUNITY_FEATURES,
  ...RETIRED_FEATURES,
];

/** How an item stands with one of Google's features. */
export interface FeatureResult {
  name: string;
  status: FeatureStatus;
  /** Whether the markup meets the requirements. Never true of a retired feature. Google still decides what it shows. */
  eligible: boolean;
  /** More properties that Google reads where they apply, and that the item does not have. */
  optional: string[];
  docsUrl: string;
}

/** An item that the page is about. With no `features`, Google has none for it. */
export interface ItemResult {
  /** Its first schema.org type. */
  type: string;
  path: string;
  features: FeatureResult[];
}

/** An item under one of these is the page's own subject matter. Under any other property it is only mentioned. */
const SUBJECTS = new Set(
  'mainEntity breadcrumb review reviews aggregateRating hasVariant video image primaryImageOfPage associatedMedia department subEvent hasPart itemListElement item hasMerchantReturnPolicy hasShippingService hasMemberProgram'.split(
    ' ',
  ),
);

const featuresByType = new Map<string, Feature[]>();

function featuresFor(item: Item): Feature[] {
  const found = item.types.flatMap(({ name }) => {
    const known =
      featuresByType.get(name) ?? FEATURES.filter(({ types }) => types.some((type) => lineage(name).has(type)));
    if (lineage(name).size > 0) featuresByType.set(name, known);
    return known;
  });
  return [...new Set(found)].filter(({ applies }) => applies?.(item) ?? true);
}

/** Judges the top-level items, and the subjects nested in them. */
export function judgeEligibility(roots: readonly Item[], items: readonly Item[], problems: Problem[]): ItemResult[] {
  linkRelatives(items);
  const subjects = new Set(roots);
  const results: ItemResult[] = [];
  const reviewed = new Set(
    items.flatMap((item) => (item.properties.has('itemReviewed') ? itemsAt(item, 'itemReviewed') : [])),
  );
  const top = new Set(roots);
  for (const item of subjects) {
    for (const [name, { values }] of item.properties) {
      if (!SUBJECTS.has(name) || (name === 'itemListElement' && isA(item, 'BreadcrumbList', 'OfferCatalog'))) continue;
      for (const value of values) if (value.item && !isReference(value.item)) subjects.add(value.item);
    }
    const features = isReference(item) ? [] : featuresFor(item);
    if (item.types.length === 0 || (features.length === 0 && !top.has(item))) continue;
    results.push({
      type: typeName(item),
      path: pathOf(item),
      features: judge(item, features, reviewed.has(item) || isTeaser(item), problems),
    });
  }
  return results;
}

/** An entry in a list is described in full on a page of its own, except in the lists that Google asks to be complete. */
function isTeaser(item: Item): boolean {
  const property = item.parent?.property ?? '';
  if (property === 'hasVariant') return item.properties.size <= 2 && item.properties.has('url');
  return (
    /^(?:item|itemListElement|hasPart|subEvent|department)$/.test(property) &&
    !isA(item, 'Dataset', 'Movie', 'Recipe', 'Course')
  );
}

/** Tells reviews what they are nested in, and variants their group. */
function linkRelatives(items: readonly Item[]): void {
  for (const item of items) {
    for (const [name, { values }] of item.properties) {
      for (const { item: inner } of values) {
        if (!inner) continue;
        if (name === 'review' || name === 'reviews' || name === 'aggregateRating') inner.holder ??= item;
        else if (name === 'hasVariant') inner.group ??= item;
        else if (name === 'isVariantOf') item.group ??= inner;
      }
    }
  }
}

function judge(item: Item, features: readonly Feature[], teaser: boolean, problems: Problem[]): FeatureResult[] {
  const judged = features.map((feature) => {
    const gaps = findGaps(item, feature);
    const blocking = gaps.filter(({ level }) => level === 'required' || level === 'lenient');
    return { feature, gaps, blocking, live: !feature.since };
  });
  const main = judged.filter(({ live, feature }) => live && !feature.addOn);
  const closest = main.some(({ blocking }) => blocking.length === 0)
    ? undefined
    : main.toSorted((a, b) => a.blocking.length - b.blocking.length)[0];

  const said = new Set<string>();
  for (const entry of closest ? [closest, ...judged.filter((other) => other !== closest)] : judged) {
    const { feature, gaps, blocking } = entry;
    if (feature.since) problems.push(retirement(item, feature));
    const excused = teaser || feature.incidental?.(item);
    for (const gap of new Set([...blocking, ...gaps])) {
      const blocks = gap.level === 'required' || gap.level === 'lenient';
      // Advice on a feature that is out of reach would bury what keeps it out of reach.
      if (
        gap.level === 'optional' ||
        (!blocks && (!entry.live || teaser || (blocking.length > 0 && entry !== closest)))
      )
        continue;
      const code = codeOf(gap, blocks && !excused && (entry === closest || !entry.live), entry.live);
      const key = `${pathOf(gap.item)} ${gap.names[0] ?? ''}`;
      if (!said.has(key)) problems.push(toProblem(code, gap, feature, item));
      said.add(key);
    }
  }
  return judged.map(({ feature: { name, status, docsUrl }, gaps, blocking }) => ({
    name,
    status,
    eligible: status !== 'retired' && blocking.length === 0,
    optional: [
      ...new Set(
        gaps.flatMap((gap) =>
          gap.level === 'optional'
            ? (gap.item === item ? '' : `${gap.item.parent?.property ?? ''}.`) + (gap.names[0] ?? '')
            : [],
        ),
      ),
    ],
    docsUrl,
  }));
}

function codeOf({ level, needs }: Gap, isFault: boolean, live: boolean): IssueCode {
  if (!isFault) return level === 'recommended' ? 'missing-recommended' : 'not-eligible';
  if (!live) return 'incomplete';
  return level === 'lenient' ? 'not-eligible' : needs ? 'unmet-requirement' : 'missing-required';
}

function toProblem(code: IssueCode, { level, item, names, needs, at }: Gap, feature: Feature, subject: Item): Problem {
  const [property = ''] = names;
  const lacks = `${typeName(item)} lacks ${names.join(' or ')}`;
  const google = `Google’s ${feature.name} feature`;
  const message = needs
    ? `${google} needs ${needs}.`
    : code === 'incomplete'
      ? `${lacks}, so it describes nothing complete.`
      : `${lacks}, which ${google} ${level === 'recommended' ? 'recommends' : level === 'extra' ? 'needs in order to use it' : 'requires'}.`;
  const help = needs ? `Change ${property} to fit.` : `Add ${snippetFor(property, item.syntax)}`;
  return {
    code,
    message,
    help,
    at,
    item,
    property,
    docsUrl: feature.docsUrl,
    feature: { name: feature.name, item: subject },
  };
}

function retirement(item: Item, { name, status, since = '', docsUrl }: Feature): Problem {
  const message =
    status === 'retired'
      ? `Google has not shown ${name} results since ${since}.`
      : `Google has been phasing out ${name} results since ${since}.`;
  return {
    code: 'retired',
    message,
    help: 'The markup is still valid schema.org. Keep it if other consumers need it.',
    at: item.at,
    item,
    property: '@type',
    docsUrl,
  };
}
