import { groupBy } from '@answerwright/core/internal';
import { persOf } from '../claims/compare.js';
import { DURATIONS, magnitudes } from '../quantities/units.js';
import type { Quantity } from '../record/model.js';
import type { Candidate } from './topics.js';

/** A fact as it would stand in a record. */
export interface Draft {
  path: string;
  label: string;
  /** The id of a plan. */
  about?: string;
  terms: string[];
  value: Quantity;
}

export function slugOf(name: string): string {
  return (name.replaceAll('+', ' plus').match(/[\p{L}\p{N}]+/gu) ?? []).join('-').toLowerCase();
}

/** Two weeks are 14 days. */
export function isSameAmount(a: Quantity, b: Quantity): boolean {
  return magnitudes(a.amount, a.unit).some((size) => magnitudes(b.amount, b.unit).includes(size));
}

const pathOf = ({ group, plan, name }: Candidate): string =>
  [group, plan?.replace(/-plan$/, '') ?? '', slugOf(name.join(' '))].filter(Boolean).join('.');

/** One candidate for each amount, the commonest first, with all that any place says it is per. */
function byFrequency(candidates: readonly Candidate[]): Candidate[] {
  return [...groupBy(candidates, ({ value }) => String(magnitudes(value.amount, value.unit)[0])).values()]
    .sort((a, b) => b.length - a.length)
    .map((same) => same.reduce((best, next) => (persOf(next.value).length > persOf(best.value).length ? next : best)));
}

/** A price in another currency, or by the hour, is a fact of its own. */
function withVariantsApart(candidates: readonly Candidate[]): Candidate[] {
  const prices = candidates.filter(({ value }) => value.currency);
  const [main] = [...groupBy(prices, ({ value }) => value.currency ?? '')].sort((a, b) => b[1].length - a[1].length);
  return candidates.map((candidate) => {
    const { name, label, value } = candidate;
    if (!value.currency) return candidate;
    const periods = persOf(value).filter((per) => DURATIONS.has(per) && per !== 'month' && per !== 'year');
    const parts = [
      ...periods.map((per) => `per ${per}`),
      ...(value.currency === main?.[0] ? [] : [`in ${value.currency}`]),
    ];
    return { ...candidate, name: [...name, ...parts], label: [label, ...parts].join(' ') };
  });
}

/** For each subject, the facts that it may be, the likeliest first. `plans` gives the name of each id. */
export function draftsOf(candidates: readonly Candidate[], plans: ReadonlyMap<string, string>): Draft[][] {
  // A trial is seldom a plan's own, and a second length is just what the reader wants to hear of.
  const general = candidates.map((candidate) =>
    ['trial', 'refund'].includes(candidate.group) ? { ...candidate, plan: undefined } : candidate,
  );
  return [...groupBy(withVariantsApart(general), pathOf)].map(([path, group]) =>
    byFrequency(group).map(({ plan, label, terms, value }) => ({
      path: path === 'pricing' ? 'pricing.price' : path,
      label: plan ? `${plans.get(plan) ?? plan} plan: ${label}` : label.charAt(0).toUpperCase() + label.slice(1),
      about: plan,
      terms,
      value,
    })),
  );
}
