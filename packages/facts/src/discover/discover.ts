import type { Document, Location } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import { claimsIn, type PlacedClaim } from '../claims/claims-in.js';
import type { Quantity } from '../record/model.js';
import { parseRecord } from '../record/parse-record.js';
import { candidatesIn } from './candidates.js';
import { type Draft, draftsOf, isSameAmount, slugOf } from './draft.js';
import { guessBrand, guessPlans } from './names.js';

/** Where a page states a value. */
export interface Place extends Location {
  text: string;
  sentence: string;
}

/** A price or a limit. More than one value is a disagreement; the commonest comes first. */
export interface DiscoveredFact extends Omit<Draft, 'value'> {
  values: { value: Quantity; places: Place[] }[];
}

export interface Discovery {
  /** There is none when it was not given and no name stands out. */
  brand: string | undefined;
  plans: { id: string; name: string }[];
  /** Disagreements first. */
  facts: DiscoveredFact[];
  /** Prices that seem to be the brand's, but of nothing that could be named. */
  unplaced: Place[];
}

export const UNNAMED_BRAND = 'Your brand';

function placeOf({ source }: Document, { start, end, text, sentence }: PlacedClaim): Place {
  return { file: source.file, start: source.positionAt(start), end: source.positionAt(end), text, sentence };
}

/** The value that a claim gives a fact. A bound or a range gives none. */
function statedValue({ verdict, mention }: PlacedClaim, { value }: Draft): Quantity | undefined {
  if (!mention || mention.max !== undefined || ['about', 'over', 'under'].includes(mention.bound ?? ''))
    return undefined;
  if (verdict === 'valid') return value;
  return { ...value, amount: mention.amount, ...(mention.unit && { unit: mention.unit }) };
}

/** A page, and where its assertions about the brand start. */
interface Page {
  document: Document;
  asserted: ReadonlySet<number>;
}

/** The drafts whose value some page surely states, with their places, and the prices that are none of them. */
function tryDrafts(
  pages: readonly Page[],
  names: object,
  drafts: readonly Draft[],
): Pick<Discovery, 'facts' | 'unplaced'> {
  const facts = Object.fromEntries(drafts.map(({ path, about, terms, value }) => [path, { about, terms, value }]));
  const record = parseRecord({ ...names, facts });
  const found = new Map(drafts.map((draft) => [draft.path, { draft, values: [] as DiscoveredFact['values'] }]));
  const confirmed = new Set<string>();
  const prices: { path?: string; place: Place }[] = [];
  for (const { document, asserted } of pages) {
    for (const claim of claimsIn(document, record)) {
      if (!claim.exact && claim.verdict !== 'mismatch' && !asserted.has(claim.start)) continue;
      const fact = found.get(claim.fact ?? '');
      const value = fact && statedValue(claim, fact.draft);
      const place = placeOf(document, claim);
      if (claim.mention?.dimension === 'money') prices.push({ path: value && claim.fact, place });
      if (!value) continue;
      if (claim.exact) confirmed.add(fact.draft.path);
      const same = fact.values.find((other) => isSameAmount(other.value, value));
      if (same) same.places.push(place);
      else fact.values.push({ value, places: [place] });
    }
  }
  return {
    facts: [...found.values()].flatMap(({ draft: { path, label, about, terms }, values }) =>
      confirmed.has(path)
        ? { path, label, about, terms, values: values.sort((a, b) => b.places.length - a.places.length) }
        : [],
    ),
    unplaced: prices.flatMap(({ path = '', place }) => (confirmed.has(path) ? [] : place)),
  };
}

/** Each round reads the pages again. */
const MOST_ROUNDS = 4;

/** A draft that no page bears out gives way to its subject's next value, until all that are left hold. */
function settle(pages: readonly Page[], names: object, subjects: Draft[][]): Pick<Discovery, 'facts' | 'unplaced'> {
  for (let round = 1, left = subjects; ; round++) {
    const drafts = left.flatMap((values) => values.slice(0, 1));
    const result = tryDrafts(pages, names, drafts);
    if (result.facts.length === drafts.length || round === MOST_ROUNDS) return result;
    const held = new Set(result.facts.map(({ path }) => path));
    left = left.map((values) => (held.has(values[0]?.path ?? '') ? values : values.slice(1)));
  }
}

const rankOf = ({ path, values }: DiscoveredFact): number =>
  (values.length > 1 ? 0 : 2) + (path.startsWith('pricing.') ? 0 : 1);

/**
 * Finds the prices and limits that pages state. It drafts a record from their commonest values and checks the pages
 * against it, so a disagreement is just what `check` would report.
 */
export function discover(documents: readonly Document[], options: { brand?: string } = {}): Discovery {
  const brand = options.brand ?? guessBrand(documents);
  const name = brand ?? UNNAMED_BRAND;
  const plans = new Map(guessPlans(documents, name).map((plan) => [`${slugOf(plan)}-plan`, plan]));
  const entities = Object.fromEntries([...plans].map(([id, plan]) => [id, { type: 'Plan', name: plan }]));
  const names = { version: 1, brand: { name }, entities };

  const record = parseRecord(names);
  const read = documents.map((document) => ({ document, ...candidatesIn(document, record) }));
  const pages = read.filter(({ asserted, candidates }) => asserted.size + candidates.length > 0);
  const candidates = pages.flatMap((page) => page.candidates);
  const { facts, unplaced } = settle(pages, names, draftsOf(candidates, plans));
  return {
    brand,
    plans: [...plans].flatMap(([id, plan]) => (facts.some(({ about }) => about === id) ? { id, name: plan } : [])),
    facts: facts.sort((a, b) => rankOf(a) - rankOf(b) || compareText(a.path, b.path)),
    unplaced,
  };
}
