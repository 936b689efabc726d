import type { Cue } from './cues/table.js';
import { has, type Reading, type Word } from './reading.js';
import type { Spot } from './subject.js';

/** How a value is meant. Only an `assertion` can be wrong. */
export type Framing = 'assertion' | 'question' | 'negation' | 'supposition' | 'difference' | 'history' | 'future';

/** How many words before a value a “not” still denies it. */
const NEGATION_REACH = 6;

const any = (words: readonly Word[], ...cues: Cue[]): boolean =>
  words.some((word) => !word.termOf && !word.name && has(word, ...cues));

/** Which way the dates among some words point. "Since March" speaks of now. */
function datedAs(words: readonly Word[], today: string): 'history' | 'future' | undefined {
  for (const [at, { mention, lower }] of words.entries()) {
    const date =
      mention?.date ?? (mention?.dimension === 'number' && /^(?:19|20)\d\d$/.test(lower) ? lower : undefined);
    if (!date || words[at - 1]?.mention === mention) continue;
    // The date of “founded in 2015” dates nothing else.
    if (
      words
        .slice(Math.max(0, at - 2), at)
        .some(({ termOf }) => [...(termOf ?? [])].some(({ dimension }) => dimension === 'date'))
    )
      continue;
    if (date > today) return 'future';
    if (!today.startsWith(date) && !any(words.slice(Math.max(0, at - 3), at), 'now')) return 'history';
  }
  return undefined;
}

/** The first value of "from $24 to $29" or "$24 → $29". */
function isChangedFrom({ reading: { words, language }, first, end }: Spot): boolean {
  const own = words[first]?.mention;
  const next = words.findIndex(({ mention }, at) => at >= end && mention);
  if (next < 0 || next - end > 4 || words[next]?.mention?.dimension !== own?.dimension) return false;
  const between = words.slice(end, next);
  if (between.some(({ name }) => name) || (own?.noun && !any(words.slice(0, first), 'from'))) return false;
  return any(between, 'to') || (language === 'ja' && any(between, 'from'));
}

function framingAround(readings: readonly Reading[], today: string, strictly: boolean): Framing | undefined {
  const words = readings.flatMap((reading) => reading.words);
  if (any(words, 'example')) return 'supposition';
  if (strictly && any(words, 'difference')) return 'difference';
  if (readings.some(({ text }) => /^before$/i.test(text))) return 'history';
  if (any(words, 'now')) return undefined;
  return any(words, 'past') ? 'history' : datedAs(words, today);
}

/** `dated` is for a date, which is true of the past by its nature. */
export function framingOf(spot: Spot, today: string, dated: boolean): Framing {
  const { reading, first, end, layers } = spot;
  const { words, language, text } = reading;
  const { clause, segment } = words[first] ?? {};
  const before = words.slice(0, first).filter((word) => word.clause === clause);
  const after = words.slice(end).filter((word) => word.clause === clause);
  const near = (list: Word[]): Word[] => list.filter((word) => word.segment === segment);
  // In these the verb, with its tense and its "not", may come last.
  const verbLast = language === 'ja' || language === 'de';
  const own = [...near(before), ...(verbLast ? near(after) : [])];

  if (/[?？]["”’)]?$/.test(text)) return 'question';
  const afterColon = own.slice(own.findLastIndex(({ text: mark }) => /[:：]/.test(mark)) + 1);
  if (any(verbLast || language === 'zh' ? afterColon : afterColon.slice(-NEGATION_REACH), 'negation'))
    return 'negation';
  if (
    any(words.slice(0, first), 'example') ||
    any(near(after), 'example') ||
    any(own, 'condition') ||
    /[×=]|\d ?[x*] ?\D?\d/.test(text)
  ) {
    return 'supposition';
  }
  // "Tidewater is cheaper: its Team plan is $24" starts afresh after the colon; "Savings: $24" does not.
  const afresh = afterColon.some(({ name }) => name) && any(afterColon, 'copula', 'price') && !verbLast;
  if (any(afresh ? afterColon : near(before), 'difference') || any(near(after).slice(0, 4), 'difference'))
    return 'difference';
  if (dated) return 'assertion';

  const sinceNow = before.slice(before.findLastIndex((word) => has(word, 'now')) + 1);
  const present = sinceNow.length < before.length || any(near(after), 'now');
  // "Team, which was $24, costs $29": a tense reaches past a comma only until another verb comes.
  const tensed =
    any(near(before), 'copula', 'price') && before.some(({ mention }) => mention && !mention.date)
      ? near(sinceNow)
      : sinceNow;
  if (isChangedFrom(spot) || any(tensed, 'past') || (!present && any(near(after).slice(0, verbLast ? 12 : 3), 'past')))
    return 'history';
  if (any([...before, ...near(after)], 'future')) return 'future';
  const date = datedAs([...before, ...near(after)], today);
  if (date === 'future' || (date && !present)) return date;

  for (const [distance, { kind, readings }] of layers.entries()) {
    const supposed =
      kind === 'sentence' && distance < 2 && readings.some((earlier) => any(earlier.words.slice(0, 3), 'example'));
    const found = supposed
      ? 'supposition'
      : kind === 'sentence' || kind === 'earlier'
        ? undefined
        : framingAround(readings, today, kind === 'cell');
    // Under a dated heading, as in a changelog, "now" is that date.
    const then =
      kind === 'cell' ||
      (kind === 'heading' &&
        readings.some((heading) => heading.words.some(({ mention }) => mention?.date?.includes('-'))));
    if (found && (found !== 'history' || !present || then)) return found;
  }
  return 'assertion';
}
