import type { Document } from '@answerwright/core';
import { isCommonWord, isInDictionary, looksOrdinary } from './common-words.js';
import { has, isCapitalised, type Reading, type Word } from './reading.js';
import { synonymsOf } from './topics.js';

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
  if (!isCapitalised(word) || word.cues.length > 0 || word.lower === 'no' || CALENDAR.test(word.lower)) return false;
  const acts = has(after, 'price', 'allowance') || after?.lower === "'";
  if (isCommonWord(word.lower) || synonymsOf(word.lower).length > 1) return false;
  if (word.text === word.text.toUpperCase())
    return word.text.length > 1 && (acts || words.length === 1 || (at === 0 && after?.lower === 'is'));
  // German gives every noun a capital, but a name takes no article.
  if (language === 'de' && (has(before, 'determiner') || (!label && !acts && before?.lower !== 'bei' && at > 0)))
    return false;
  const opens = label || !before || (before.kind === 'mark' && before.text !== ',');
  if (!opens) return true;
  const spelling = spellings.of(word);
  if (spelling !== 'unseen') return spelling === 'name';
  if (looksOrdinary(word.lower)) return false;
  const owns = acts || has(after, 'plan', 'comparison') || after?.name !== undefined;
  const plural =
    isInDictionary(word.lower) &&
    isInDictionary(word.lower.replace(/ies$/, 'y').replace(/s$/, '')) &&
    /[^s]s$/.test(word.lower);
  if (plural) return false;
  const alone = after?.kind !== 'word' && after?.text !== ',' && after?.text !== '-';
  if (label) return !isInDictionary(word.lower) || owns || (alone && before?.kind !== 'word');
  // A name that opens a sentence is its subject: a verb in the third person follows it.
  const verb = has(after, 'copula')
    ? !/^(?:are|sind|sont|son)$/.test(after?.lower ?? '')
    : after?.cues.length === 0 && /[^s]s$|ed$/.test(after.lower);
  return owns || alone || verb || (language === 'en' && after?.kind === 'word' && !isInDictionary(word.lower));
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

/** A label such as "3. Heap" or "Tidewater (that's us)", without its number and its remark. */
function headOf({ words }: Reading): Word[] {
  const start = words.findIndex(({ kind, text }) => kind !== 'mark' && !/^\d+$/.test(text));
  const end = words.findIndex(({ text }, at) => at > start && /[(（:：—–|]/.test(text));
  return start < 0 ? [] : words.slice(start, end < 0 ? undefined : end);
}

/** Whether a label is a company's name and nothing else. */
export function namesCompany(reading: Reading): boolean {
  const head = headOf(reading);
  return head.length > 0 && head.every(({ name }) => name && 'written' in name && name.kind !== 'entity');
}

/** Whether a heading is an entry of a ranked list of companies: "3. Heap". */
export function ranksRival(reading: Reading): boolean {
  const head = headOf(reading);
  return /^\d/.test(reading.text) && head.length > 0 && head.every(({ name }) => name?.kind === 'rival');
}

/** Where one of a row of labels is a company, so are the others, however ordinary their words. */
export function markPeer(reading: Reading): void {
  const head = headOf(reading);
  const short = head.length <= (head[0]?.kind === 'glyph' ? 10 : 3);
  if (!short || head.some((word) => word.name ?? word.termOf ?? has(word, 'we', 'plan', 'price'))) return;
  for (const word of head) word.name = { kind: 'rival' };
}
