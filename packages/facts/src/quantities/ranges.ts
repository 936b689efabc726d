import { exact } from './figure.js';
import * as lexicon from './lexicon.js';
import type { Reading } from './lexicon.js';
import type { Mention } from './mention.js';

const DASH = /^ ?[-–—~] ?$/;
const LONGEST_JOINT = 12;

/** Joins the ends of each range into one mention. "From X to Y" is often a change, so its ends only share their unit. */
export function joinRanges(reading: Reading, mentions: readonly Mention[]): Mention[] {
  const joined: Mention[] = [];
  for (const high of mentions) {
    const low = joined.at(-1);
    const pair = low && pairUp(reading, low, high);
    if (pair) joined.splice(-1, 1, ...pair);
    else joined.push(high);
  }
  return joined;
}

function pairUp({ lower }: Reading, low: Mention, high: Mention): Mention[] | undefined {
  if (high.from - low.to > LONGEST_JOINT || low.max !== undefined || !alike(low, high)) return undefined;
  const joint = lower.slice(low.to, high.from);
  const is = (words: typeof lexicon.to): boolean => words.after(joint, 0)?.to === joint.trimEnd().length;
  const between = is(lexicon.and) && lexicon.between.before(lower, low.from);
  if (!between && !is(lexicon.to) && !DASH.test(joint)) return undefined;

  const full = high.dimension === 'number' || (high.dimension === 'count' && low.dimension === 'money') ? low : high;
  const shared = { ...unbounded(full), per: high.per.length > 0 ? high.per : low.per };
  const amount = lowAmount(lower, low, high);
  const change = is(lexicon.to) && (lexicon.from.before(lower, low.from) ?? joint.includes('から'));
  if (change) {
    const first =
      low.dimension === 'number' ? { ...shared, from: low.from, to: low.to, figure: low.figure } : unbounded(low);
    return [{ ...first, amount, per: low.per.length > 0 ? low.per : high.per }, unbounded(high)];
  }
  if (amount >= high.amount || (low.unit && low.unit !== high.unit)) return undefined;
  const figure = { from: low.figure.from, to: high.figure.to };
  // In "$15–49 depending on size" the words after the range name nothing that is counted.
  const to = full === low && high.noun ? high.figure.to : high.to;
  return [
    {
      ...shared,
      from: low.from,
      to,
      figure,
      amount,
      max: high.amount,
      ...(low.bound === 'about' && { bound: low.bound }),
    },
  ];
}

function alike(low: Mention, high: Mention): boolean {
  if (low.dimension === 'date' || high.dimension === 'date') return false;
  if (low.dimension === 'money' && high.dimension === 'money') return low.currencies?.[0] === high.currencies?.[0];
  if (low.dimension === 'money')
    return (
      low.per.length === 0 && (high.dimension === 'number' || (high.dimension === 'count' && high.from - low.to === 1))
    );
  return low.dimension === 'number' || (low.dimension === high.dimension && low.dimension !== 'count');
}

/** In "5–10k" and "1 to 2 million" the multiplier is written once and holds for both ends. */
function lowAmount(lower: string, low: Mention, high: Mention): number {
  const written = /^\d+(?:\.\d+)?(?= ?[^\d\s.,'])/.exec(lower.slice(high.figure.from, high.figure.to))?.[0];
  const bare = /\d$/.test(lower.slice(low.figure.from, low.figure.to));
  return written && bare && low.amount < Number(written) && low.amount > 0
    ? exact((low.amount * high.amount) / Number(written))
    : low.amount;
}

function unbounded(mention: Mention): Mention {
  const copy = { ...mention };
  delete copy.bound;
  return copy;
}
