import { addValue, isA, isReference, type Item, pathOf, typeName } from '../graph.js';
import type { IssueCode, Problem } from '../problem.js';
import { COMMUNITY_FEATURES } from './community.js';
import { CONTENT_FEATURES } from './content.js';
import type { Feature, FeatureStatus } from './feature.js';
import { FULFILMENT_FEATURES } from './fulfilment.js';
import { findGaps, type Gap } from './gaps.js';
import { IDENTITY_FEATURES } from './identity.js';
import { RETIRED_FEATURES } from './retired.js';
import { REVIEW_FEATURES } from './reviews.js';
import { snippetFor } from './samples.js';
import { SHOPPING_FEATURES } from './shopping.js';

const FEATURES = [
  ...CONTENT_FEATURES,
  ...SHOPPING_FEATURES,
  ...REVIEW_FEATURES,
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
  const found: Feature[] = [];
  for (const { name, lineage } of item.types) {
    if (lineage.size === 0) continue;
    let features = featuresByType.get(name);
    if (!features)
      featuresByType.set(name, (features = FEATURES.filter(({ types }) => types.some((type) => lineage.has(type)))));
    for (const feature of features)
      if (!found.includes(feature) && (feature.applies?.(item) ?? true)) found.push(feature);
  }
  return found;
}

/** Judges the top-level items, and the subjects nested in them. */
export function judgeEligibility(roots: readonly Item[], items: readonly Item[], problems: Problem[]): ItemResult[] {
  const reviewed = linkRelatives(items);
  const subjects = new Set(roots);
  const results: ItemResult[] = [];
  let visited = 0;
  for (const item of subjects) {
    const isRoot = visited++ < roots.length;
    item.properties.forEach(({ values }, name) => {
      if (!SUBJECTS.has(name) || (name === 'itemListElement' && isA(item, 'BreadcrumbList', 'OfferCatalog'))) return;
      for (const value of values) if (value.item && !isReference(value.item)) subjects.add(value.item);
    });
    const features = isReference(item) ? [] : featuresFor(item);
    if (item.types.length === 0 || (features.length === 0 && !isRoot)) continue;
    results.push({
      type: typeName(item),
      path: pathOf(item),
      features: features.length > 0 ? judge(item, features, reviewed.has(item) || isTeaser(item), problems) : [],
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

/** Tells reviews what they are nested in, variants their group and profiles their subject. Gives the reviewed items. */
function linkRelatives(items: readonly Item[]): Set<Item> {
  const reviewed = new Set<Item>();
  for (const item of items) {
    item.properties.forEach(({ values }, name) => {
      for (const { item: inner, at } of values) {
        if (!inner) continue;
        if (name === 'review' || name === 'reviews' || name === 'aggregateRating') inner.holder ??= item;
        else if (name === 'hasVariant') inner.group ??= item;
        else if (name === 'isVariantOf') item.group ??= inner;
        else if (name === 'itemReviewed') reviewed.add(inner);
        // schema.org defines the two as inverses, and Yoast's author pages only have this one.
        else if (name === 'mainEntityOfPage' && isA(inner, 'ProfilePage') && !inner.properties.has('mainEntity'))
          addValue(inner, 'mainEntity', at, { item, text: undefined, at });
      }
    });
  }
  return reviewed;
}

const blocks = ({ level }: Gap): boolean => level === 'required' || level === 'lenient';

interface Judged {
  feature: Feature;
  gaps: Gap[];
  blocking: Gap[];
}

function judge(item: Item, features: readonly Feature[], teaser: boolean, problems: Problem[]): FeatureResult[] {
  const judged = features.map((feature): Judged => {
    const gaps = findGaps(item, feature);
    return { feature, gaps, blocking: gaps.filter(blocks) };
  });
  const closest = closestMiss(judged);
  const said = new Map<Item, Set<string | undefined>>();
  const say = (gap: Gap, feature: Feature, isFault: boolean): void => {
    const names = said.get(gap.item) ?? new Set();
    if (names.has(gap.names[0])) return;
    said.set(gap.item, names.add(gap.names[0]));
    problems.push(toProblem(codeOf(gap, isFault, !feature.since), gap, feature, item));
  };

  for (const entry of closest ? [closest, ...judged.filter((other) => other !== closest)] : judged) {
    const { feature, gaps, blocking } = entry;
    const live = !feature.since;
    if (!live) problems.push(retirement(item, feature));
    const isFault = blocking.length > 0 && (entry === closest || !live) && !teaser && !feature.incidental?.(item);
    for (const gap of blocking) say(gap, feature, isFault);
    // Advice on a feature that is out of reach would bury what keeps it out of reach.
    if (!live || teaser || (blocking.length > 0 && entry !== closest)) continue;
    for (const gap of gaps) if (gap.level === 'recommended' || gap.level === 'extra') say(gap, feature, false);
  }
  return judged.map(({ feature: { name, status, docsUrl }, gaps, blocking }) => ({
    name,
    status,
    eligible: status !== 'retired' && blocking.length === 0,
    optional: optionalPaths(item, gaps),
    docsUrl,
  }));
}

/** The live feature that an item comes nearest to, when it meets none. */
function closestMiss(judged: readonly Judged[]): Judged | undefined {
  let closest: Judged | undefined;
  for (const entry of judged) {
    if (entry.feature.since || entry.feature.addOn) continue;
    if (entry.blocking.length === 0) return undefined;
    if (!closest || entry.blocking.length < closest.blocking.length) closest = entry;
  }
  return closest;
}

function optionalPaths(subject: Item, gaps: readonly Gap[]): string[] {
  const paths: string[] = [];
  for (const { level, item, names } of gaps) {
    if (level !== 'optional') continue;
    const path = (item === subject ? '' : `${item.parent?.property ?? ''}.`) + (names[0] ?? '');
    if (!paths.includes(path)) paths.push(path);
  }
  return paths;
}

function codeOf({ level, needs }: Gap, isFault: boolean, live: boolean): IssueCode {
  if (!isFault) return level === 'recommended' ? 'missing-recommended' : 'not-eligible';
  if (!live) return 'incomplete';
  return level === 'lenient' ? 'not-eligible' : needs ? 'unmet-requirement' : 'missing-required';
}

function toProblem(code: IssueCode, { level, item, names, needs, at }: Gap, feature: Feature, subject: Item): Problem {
  const property = names[0] ?? '';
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
