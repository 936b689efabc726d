import type { Document } from '@answerwright/core';
import { isCommonWord, looksOrdinary } from './common-words.js';
import { has, isCapitalised, type Reading, type Word } from './reading.js';

const CALENDAR =
  /^(?:(?:jan|febr)uary|march|april|may|june|july|august|(?:septem|octo|novem|decem)ber|(?:mon|tues|wednes|thurs|fri|satur|sun)day)$/;

/** How a page writes its words, which tells a name from a word that only opens a sentence or a heading. */
export class Spellings {
  #text: string | undefined;
  readonly #seen = new Map<string, 'name' | 'word' | 'unseen'>();

  constructor(private readonly document: Document) {}

  of({ text, lower }: Word): 'name' | 'word' | 'unseen' {
    let found = this.#seen.get(text);
    if (found) return found;
    this.#text ??= this.document.prose
      .filter(({ role }) => role !== 'heading')
      .map(({ masked }) => masked)
      .join('\n')
      .slice(0, 200_000);
    const within = this.#occurs(` ${text}`, /[\p{Ll},]/u);
    found = within ? 'name' : this.#occurs(` ${lower}`, /./) ? 'word' : 'unseen';
    this.#seen.set(text, found);
    return found;
  }

  #occurs(wanted: string, before: RegExp): boolean {
    const text = this.#text ?? '';
    for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
      if (
        before.test(text.charAt(at - 1)) &&
        !/^(?:\p{L}|\.\p{L})/u.test(text.slice(at + wanted.length, at + wanted.length + 2))
      )
        return true;
    }
    return false;
  }
}

function isStranger({ words, language }: Reading, at: number, spellings: Spellings, label: boolean): boolean {
  const [before, word, after] = [words[at - 1], words[at], words[at + 1]];
  if (!word || word.kind !== 'word' || word.name || word.mention || word.termOf) return false;
  const domain =
    after?.text === '.' &&
    after.to === words[at + 2]?.from &&
    /^(?:io|com|ai|dev|app|co|so|sh)$/.test(words[at + 2]?.text ?? '');
  if (domain || /\p{Ll}\p{Lu}/u.test(word.text)) return !/^(?:SaaS|[KMGT]iB|iOS|macOS)$/.test(word.text);
  if (!isCapitalised(word) || word.cues.length > 0 || CALENDAR.test(word.lower)) return false;
  const acts = has(after, 'price', 'allowance') || after?.lower === "'";
  if (isCommonWord(word.lower)) return false;
  if (word.text === word.text.toUpperCase()) return word.text.length > 1 && (acts || words.length === 1);
  // German gives every noun a capital, but a name takes no article.
  if (language === 'de' && (has(before, 'determiner') || (!label && !acts && before?.lower !== 'bei' && at > 0)))
    return false;
  const opens = label || !before || (before.kind === 'mark' && before.text !== ',');
  if (!opens) return true;
  const spelling = spellings.of(word);
  return spelling === 'name' || (spelling === 'unseen' && !looksOrdinary(word.lower));
}

/** Marks the names that the record lacks: other companies, and plans that it does not list. */
export function markStrangers(reading: Reading, spellings: Spellings, label: boolean): Reading {
  const { words } = reading;
  words.forEach((word, at) => {
    if (word.name || word.mention || word.termOf) return;
    const planned = has(words[at + 1], 'plan') || (reading.language !== 'en' && has(words[at - 1], 'plan'));
    const planName = has(word, 'planName') && (isCapitalised(word) || planned || word.kind === 'glyph');
    const ownWord =
      isCapitalised(word) && planned && has(words[at - 1], 'determiner', 'plan') && word.cues.length === 0;
    if (planName || ownWord) word.name = { kind: 'unlisted' };
    else if (isStranger(reading, at, spellings, label)) word.name = { kind: 'rival' };
  });
  return reading;
}
