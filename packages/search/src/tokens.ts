import { stem } from './stem.js';
import { CURRENCY_SIGNS, PRICE_WORDS, STOP_WORDS, UNSPACED_PARTICLES, UNSPACED_STOP_WORDS } from './word-lists.js';

/** What is indexed. Only a term that stands for a whole word has `word`, its spelling in lower case. */
export interface Token {
  term: string;
  word?: string;
}

/** Shared by amounts of money and the words that ask for one. */
const PRICE: Token = { term: '¤' };

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}`;
const LETTER = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])`;
const CURRENCY = String.raw`\p{Sc}|[円元]|(?:USD|EUR|GBP|JPY|CNY|INR|CHF|CAD|AUD|usd|eur|gbp)(?![A-Za-z])`;
const NUMBER = String.raw`\d{1,3}(?: \d{3}){1,4}(?:,\d\d)?(?= ?\p{Sc}(?!\d))|\d+(?:[.,'’]\d+)*`;
const TOKEN = new RegExp(
  [
    String.raw`(?:(?<before>${CURRENCY}) ?)?(?<number>${NUMBER})(?: ?(?<after>%|(?:${CURRENCY})(?! ?\d)))?`,
    // Intl.Segmenter takes quadratic time on Node 20, so it only ever sees short runs.
    `(?<unspaced>[${UNSPACED}]{1,200})`,
    `${LETTER}{1,200}(?:['’]${LETTER}{1,200})?(?:\\+\\+|(?<=\\b[CFcf])#)?`,
  ].join('|'),
  'gu',
);
const PAIRED = /\p{sc=Han}{2,}|[\p{sc=Katakana}ー]{2,}|\p{sc=Hangul}{2,}/gu;

let segmenter: Intl.Segmenter | undefined;

/** Lower case without accents. The marks of kana and of Indic scripts tell words apart, and stay. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .replace(/[\u0300-\u036F]/g, '')
    .normalize('NFC')
    .replaceAll('ß', 'ss')
    .replaceAll('œ', 'oe');
}

/** The tokens of a text, without the stop words of its language. Other languages lose those of English. */
export function tokensOf(text: string, language: string): Token[] {
  const stopWords = STOP_WORDS.get(language) ?? STOP_WORDS.get('en');
  const tokens: Token[] = [];
  for (const match of text.normalize('NFKC').replaceAll('\u00AD', '').matchAll(TOKEN)) {
    const { before, number, after, unspaced } = match.groups ?? {};
    if (number) tokens.push(...numberTokens(number, before ?? after));
    else if (unspaced) tokens.push(...unspaced.split(UNSPACED_STOP_WORDS).flatMap(unspacedTokens));
    else tokens.push(...wordTokens(match[0], stopWords));
  }
  return tokens;
}

/** The distinct terms of a question. Its language is the one whose stop words it has most of, else `usual`. */
export function questionTerms(question: string, usual: string): string[] {
  const words = fold(question).match(/\p{L}+/gu) ?? [];
  const hits = (language: string): number => words.filter((word) => STOP_WORDS.get(language)?.has(word)).length;
  const language = [...STOP_WORDS.keys()].reduce((best, next) => (hits(next) > hits(best) ? next : best), usual);
  const terms = new Set(tokensOf(question, language).map(({ term }) => term));
  // A question that names an amount is after that one, not any.
  if ([...terms].some((term) => /^\p{Sc}\d/u.test(term))) terms.delete(PRICE.term);
  return [...terms];
}

function wordTokens(written: string, stopWords: ReadonlySet<string> | undefined): Token[] {
  const bare = /['’]/.test(written) ? withoutClitics(written) : written;
  const word = bare.toLowerCase();
  const folded = fold(word);
  if (!folded || stopWords?.has(folded)) return [];
  const tokens: Token[] = [{ term: stem(folded), word }];
  if (PRICE_WORDS.has(folded)) tokens.push(PRICE);
  // An identifier such as maxReplicaCount is also found by its parts.
  const parts = /\p{Ll}{2}\p{Lu}\p{Ll}/u.test(bare) ? bare.split(/(?<=\p{Ll})(?=\p{Lu})/u) : [];
  return [...tokens, ...parts.map((part) => ({ term: stem(fold(part)) })), ...pairsOf(folded)];
}

function withoutClitics(word: string): string {
  return /n['’]t$/i.test(word) ? '' : word.replace(/['’](?:s|re|ve|ll|d|m)$|^(?:[cdjlmnst]|qu)['’]/gi, '');
}

/** A number stays whole, so "$29" finds neither "$29.99" nor "$1,290"; it does find "29.00 USD". */
function numberTokens(written: string, unit: string | undefined): Token[] {
  const grouped = /^([1-9]\d{0,2}(?:,\d\d){0,3}(?:[,.'’ ]\d{3})+)([.,]\d\d?)?$/.exec(written);
  const plain = grouped ? `${grouped[1]?.replace(/\D/g, '')}${grouped[2] ?? ''}` : written;
  if (!unit) return [{ term: plain }];
  const amount = plain.replace(',', '.').replace(/\.00?$/, '');
  if (unit === '%') return [{ term: amount }, { term: `${amount}%` }];
  const sign = CURRENCY_SIGNS[unit.toLowerCase()] ?? unit.toLowerCase();
  return [{ term: amount }, { term: sign + amount }, PRICE];
}

/** Dictionary words, and pairs of characters for the words that the dictionary lacks or cuts by context. */
function unspacedTokens(run: string): Token[] {
  segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
  // Short runs of hiragana are particles and endings.
  const words = Array.from(segmenter.segment(run), ({ segment }) => segment).filter(
    (word) => !UNSPACED_PARTICLES.has(word) && !/^\p{sc=Hiragana}{1,3}$/u.test(word),
  );
  return [
    ...words.map((word) => (word.length > 1 ? { term: word, word } : { term: word })),
    ...pairsOf(run).filter(({ term }) => !words.includes(term)),
    ...(words.some((word) => PRICE_WORDS.has(word)) ? [PRICE] : []),
  ];
}

function pairsOf(text: string): Token[] {
  if (text.charCodeAt(0) < 0x3000) return [];
  return (text.match(PAIRED) ?? []).flatMap((run) => {
    const characters = Array.from(run);
    return characters.slice(1).map((second, index) => ({ term: `${characters[index]}${second}` }));
  });
}
