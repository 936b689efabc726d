import { has, type Word } from '../claims/reading.js';
import { Phrases, stemOf } from '../claims/tokens.js';
import { synonymsOf } from '../claims/topics.js';
import type { Dimension, Mention } from '../quantities/mention.js';
import { DURATIONS } from '../quantities/units.js';
import type { Quantity } from '../record/model.js';

/** The words around a value, and the id of the plan that it is said of. */
export interface Setting {
  plan: string | undefined;
  own: Word[];
  segment: Word[];
  clause: Word[];
  cell: Word[];
  heading: Word[];
}

/** A fact that one value suggests. Its path is `group`, then the plan, then `name`. */
export interface Candidate {
  group: string;
  plan: string | undefined;
  name: string[];
  /** What it is, for people, without the plan. */
  label: string;
  terms: string[];
  value: Quantity;
}

/** Durations, sizes and percentages fill any manual, so only these, which companies promise, are looked for. */
const TOPICS: { term: string; dimension: Dimension; group: string; name: string; label: string }[] = [
  { term: 'trial', dimension: 'duration', group: 'trial', name: 'length', label: 'trial length' },
  { term: 'refund', dimension: 'duration', group: 'refund', name: 'window', label: 'refund window' },
  { term: 'retention', dimension: 'duration', group: 'limits', name: 'retention', label: 'retention' },
  { term: 'response', dimension: 'duration', group: 'support', name: 'response', label: 'support response time' },
  { term: 'upload', dimension: 'size', group: 'limits', name: 'upload', label: 'upload size' },
  { term: 'storage', dimension: 'size', group: 'limits', name: 'storage', label: 'storage' },
  { term: 'uptime', dimension: 'percent', group: 'service', name: 'uptime', label: 'uptime' },
];

function mentions(words: readonly Word[], term: string): boolean {
  const phrases = new Phrases<true>('stem');
  for (const synonym of synonymsOf(term)) phrases.add(synonym, true);
  return words.some((_, at) => phrases.at(words, at).length > 0);
}

/** One name for "users", "seats" and "Nutzer". */
const headOf = (noun: string): string => synonymsOf(noun)[1] ?? noun;
const singular = (noun: string): string => noun.replace(/ies$/, 'y').replace(/(?<=ss|x|[cs]h)es$|(?<![siu])s$/, '');

const withPer = (value: Quantity, per: readonly string[]): Quantity =>
  per.length === 0 ? value : { ...value, per: per.length === 1 ? per[0] : per };

function textOf(words: readonly Word[]): string {
  return words.map(({ text, from }, at) => (at > 0 && words[at - 1]?.to !== from ? ` ${text}` : text)).join('');
}

/** What a table calls a value, apart from its plan. */
const rowOf = ({ cell }: Setting): Word[] =>
  cell.filter((word) => !word.name && word.kind !== 'mark' && !has(word, 'plan'));

function periodIn(words: readonly Word[]): string[] {
  return ['month', 'year', 'day', 'hour', 'minute'].filter((period) => mentions(words, period)).slice(0, 1);
}

function priceOf(mention: Mention, setting: Setting): Candidate | undefined {
  const { plan, segment, clause, cell } = setting;
  const per = mention.per.some((key) => DURATIONS.has(key)) ? mention.per : [...mention.per, ...periodIn(cell)];
  const period = per.find((key) => DURATIONS.has(key));
  const variant = [...segment, ...cell].find(
    (word) => has(word, 'variant') && !word.mention && !/^(?:a|per)$/.test(word.lower),
  );
  const yearly = variant !== undefined && headOf(variant.lower) === 'year';
  if (!plan && (per.length === 0 || ![...clause, ...cell].some((word) => has(word, 'price', 'we')))) return undefined;
  const metered = per.filter((key) => key !== period && headOf(key) !== 'seat');
  const kind =
    period === 'year' ? ['yearly'] : yearly ? ['annual'] : variant ? [variant.lower.replace(/^add$/, 'add-on')] : [];
  const billed = kind[0] === 'annual' ? ', billed annually' : kind[0] ? ` (${kind[0]})` : '';
  return {
    group: 'pricing',
    plan,
    name: [...kind, ...metered.map((key) => `per ${key}`)],
    label: `price${metered.map((key) => ` per ${key}`).join('')}${billed}`,
    terms: [],
    value: withPer({ amount: mention.amount, currency: mention.currencies?.[0] }, per),
  };
}

function countOf(mention: Mention, setting: Setting): Candidate | undefined {
  const { plan, own, clause, heading } = setting;
  const { noun: span } = mention;
  const row = rowOf(setting);
  const words = span
    ? own.filter(({ from }) => from >= span.from && from < span.to)
    : row.filter(
        (word) => !has(word, 'allowance', 'attach', 'determiner') && !/^(?:per|pro|par|por)$/.test(word.lower),
      );
  // What follows the plural is no longer the noun: "54 characters otherwise".
  const plural = span ? words.findIndex(({ lower }) => singular(lower) !== lower) : -1;
  const noun = (plural < 0 ? words : words.slice(0, plural + 1)).filter(
    (word) => periodIn([word]).length === 0 || word.kind === 'glyph',
  );
  const per = mention.per.length > 0 ? mention.per : periodIn(row);
  const limits = ({ lower }: Word): boolean => /^(?:limits?|limited|limites?|límites?|quotas?|capped)$/.test(lower);
  const allowed = mention.bound === 'limit' || clause.some((word) => has(word, 'allowance'));
  const rate = per.some((key) => DURATIONS.has(key));
  const listed =
    setting.cell.length > 0 ||
    clause.every((word) => word.mention ?? word.name ?? (word.kind === 'mark' || word.cues.length > 0));
  const ours = heading.some(limits) || clause.some((word) => word.name?.kind === 'brand' || has(word, 'we'));
  const stated = plan
    ? allowed || listed || rate
    : rate
      ? allowed || heading.some(limits)
      : ours && allowed && [...clause, ...heading].some(limits);
  if (noun.length === 0 || !stated) return undefined;
  const written = textOf(noun).replace(/\b\p{Lu}(?=\p{Ll})/gu, (capital) => capital.toLowerCase());
  const unit = singular(written);
  const head = headOf(singular(noun.at(-1)?.kind === 'glyph' ? written : (noun.at(-1)?.lower ?? '')));
  const periods = per.map((key) => `per ${key}`);
  return {
    group: 'limits',
    plan,
    name: [stemOf(head) === stemOf(unit) ? unit : head, ...periods],
    label: [written, ...periods].join(' '),
    terms: [],
    value: withPer({ amount: mention.amount, unit }, per),
  };
}

function promiseOf(mention: Mention, setting: Setting): Candidate | undefined {
  const { plan, segment, clause, cell, heading } = setting;
  const fitting = TOPICS.filter(({ dimension }) => dimension === mention.dimension);
  const [topic] = [segment, cell, clause, heading].flatMap((words) =>
    fitting.filter(({ term }) => mentions(words, term)),
  );
  if (!topic) return undefined;
  const { term, group, name, label } = topic;
  const around = [...clause, ...cell, ...heading];
  if (term === 'response' && !mentions(around, 'support') && !clause.some((word) => has(word, 'we'))) return undefined;
  const value = withPer({ amount: mention.amount, unit: mention.unit ?? 'percent' }, mention.per);
  // A table may have rows for "Log retention" and "Backup retention".
  const row = rowOf(setting);
  const kind = row.filter((word) => word.cues.length === 0 && !mentions([word], term) && !mentions([word], 'support'));
  if (group !== 'limits' || kind.length === 0 || !mentions(row, term))
    return { group, plan, name: [name], label, terms: [term], value };
  const written = textOf(row).toLowerCase();
  return { group, plan, name: [written], label: written, terms: [written], value };
}

/** The fact that a value suggests, if it reads as a price, a limit or a promise. */
export function candidateOf(mention: Mention, setting: Setting): Candidate | undefined {
  const { dimension, max, bound } = mention;
  if (max !== undefined || bound === 'about' || bound === 'over' || bound === 'under') return undefined;
  if (dimension === 'money') return priceOf(mention, setting);
  return dimension === 'count' || dimension === 'number' ? countOf(mention, setting) : promiseOf(mention, setting);
}
