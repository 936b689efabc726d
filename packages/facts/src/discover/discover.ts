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

/**
 * Finds the prices and limits that pages state. It drafts a record from their commonest values and checks the pages
 * against it, so a disagreement is just what `check` would report.
 */
export function discover(pages: readonly Document[], options: { brand?: string } = {}): Discovery {
  const brand = options.brand ?? guessBrand(pages);
  const name = brand ?? UNNAMED_BRAND;
  const plans = new Map(guessPlans(pages, name).map((plan) => [`${slugOf(plan)}-plan`, plan]));
  const entities = Object.fromEntries([...plans].map(([id, plan]) => [id, { type: 'Plan', name: plan }]));
  const known = { version: 1, brand: { name }, entities };

  const names = parseRecord(known);
  const read = pages.map((page) => ({ page, ...candidatesIn(page, names) }));
  const candidates = read.flatMap((found) => found.candidates);
  const drafts = draftsOf(candidates, plans);
  const facts = Object.fromEntries(drafts.map(({ path, about, terms, value }) => [path, { about, terms, value }]));
  const record = parseRecord({ ...known, facts });

  const found = new Map(drafts.map((draft) => [draft.path, { draft, values: [] as DiscoveredFact['values'] }]));
  const confirmed = new Set<string>();
  const loose: { path?: string; place: Place }[] = [];
  for (const { page, claims, candidates: own } of read) {
    if (claims.length + own.length === 0) continue;
    const asserted = new Set(claims.map(({ start }) => start));
    for (const claim of claimsIn(page, record)) {
      const fact = found.get(claim.fact ?? '');
      const sure = claim.exact === true || claim.verdict === 'mismatch';
      if (!sure && !asserted.has(claim.start)) continue;
      const value = fact && statedValue(claim, fact.draft);
      const place = placeOf(page, claim);
      if (claim.mention?.dimension === 'money') loose.push({ path: value && claim.fact, place });
      if (!value) continue;
      if (sure) confirmed.add(fact.draft.path);
      const same = fact.values.find((other) => isSameAmount(other.value, value));
      if (!same?.places.push(place)) fact.values.push({ value, places: [place] });
    }
  }

  const listed = [...found.values()]
    .filter(({ draft }) => confirmed.has(draft.path))
    .map(({ draft: { path, label, about, terms }, values }): DiscoveredFact => {
      return { path, label, about, terms, values: values.sort((a, b) => b.places.length - a.places.length) };
    });
  const rank = ({ path, values }: DiscoveredFact): number =>
    (values.length > 1 ? 0 : 2) + (/^pricing/.test(path) ? 0 : 1);
  return {
    brand,
    plans: [...plans].flatMap(([id, plan]) => (listed.some(({ about }) => about === id) ? { id, name: plan } : [])),
    facts: listed.sort((a, b) => rank(a) - rank(b) || compareText(a.path, b.path)),
    unplaced: loose.flatMap(({ path = '', place }) => (confirmed.has(path) ? [] : place)),
  };
}
