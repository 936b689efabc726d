import { de } from './languages/de.js';
import { en } from './languages/en.js';
import type { List, Words } from './languages/words.js';
import { HAN_DIGITS, LANGUAGES, split } from './lexicon.js';

/** A digit that does not go on from a word, an issue's "#" or a version's point. "USD29" is let through. */
const DIGIT = '[0-9０-９](?:(?<![a-z#_@=0-9].|[0-9][.].)|(?<=usd.|eur.|gbp.|chf.))';
/** Chinese numerals before a unit or a measure word. "一个" is an article, unless a duration follows. */
const HAN = `[${HAN_DIGITS}两兩十百千半](?<!一(?![十百千万天周週年日秒小分美]|[个個か][月小星工]))`;
const ADJECTIVES = 'tägig|wöchig|monatig|jährig|stündig';

const patterns = new Map<string, RegExp>();

/**
 * Finds where a quantity may start; most paragraphs cost this one search and no more. Number words are those of the
 * language and of English, which is the usual wrong guess.
 */
export function startPattern(language: string): RegExp {
  const key = LANGUAGES.has(language) ? language : 'und';
  let pattern = patterns.get(key);
  if (!pattern) {
    const tables = key === 'und' ? [...LANGUAGES.values()] : [...new Set([en, LANGUAGES.get(key) ?? en])];
    const ending = tables.includes(de) ? `(?:\\b|${ADJECTIVES})` : '\\b';
    pattern = new RegExp(`${DIGIT}|${HAN}|\\b${anyOf(tables.flatMap(spelledStarts))}${ending}`, 'gi');
    patterns.set(key, pattern);
  }
  return pattern;
}

function spelledStarts({ articles, numbers, idioms, multipliers, units }: Words): string[] {
  if (!articles) return [];
  const all = (table: Readonly<Record<string, List>> = {}): string[] => Object.values(table).flatMap(split);
  const durations = ['minute', 'hour', 'day', 'business day', 'week', 'month', 'year'].flatMap((unit) =>
    split(units[unit]),
  );
  const counted = [...durations, ...all(multipliers)].filter((word) => /^\p{L}{2}[\p{L} ]*$/u.test(word));
  return [
    ...all(numbers),
    ...all(idioms),
    ...split(articles).flatMap((article) => counted.map((word) => `${article} ${word}`)),
  ];
}

/** The words as one pattern with their common beginnings factored out, which V8 searches several times faster. */
function anyOf(words: readonly string[]): string {
  const rests = new Map<string, string[]>();
  for (const word of new Set(words)) {
    const siblings = rests.get(word.charAt(0)) ?? [];
    siblings.push(word.slice(1));
    rests.set(word.charAt(0), siblings);
  }
  const branches = [...rests].map(([first, rest]) => first + (rest.length > 1 ? anyOf(rest) : rest.join('')));
  return branches.length > 1 ? `(?:${branches.join('|')})` : branches.join('');
}
