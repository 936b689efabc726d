import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import type { Patterns, PhraseTable } from './table.js';
import { zh } from './zh.js';

const TABLES = new Map(Object.entries({ en, de, fr, es, zh, ja }));

/** The names of a table's lists of patterns. */
export type PhraseKind = {
  [Key in keyof PhraseTable]: PhraseTable[Key] extends Patterns ? Key : never;
}[keyof PhraseTable];

/** Where a phrase was found. */
export interface PhraseMatch {
  from: number;
  to: number;
}

const FOLDED = /[’‘\u00A0\u202FÀ-ÖØ-öø-ÿŒœ]/g;
const SPECIAL: Partial<Record<string, string>> = { '’': "'", '‘': "'", ß: 's', œ: 'o', Œ: 'O', æ: 'a', Æ: 'A' };

/** Drops accents and keeps every index, because `\b` and `\w` only know ASCII. */
function fold(text: string): string {
  return text.replace(FOLDED, (character) => SPECIAL[character] ?? character.normalize('NFKD').charAt(0));
}

let last = { text: '', normal: '' };

/** Text is put in lower case, because the `i` flag makes patterns of this size several times slower to compile. */
function normalise(text: string): string {
  // Rules try one text against several lists in a row. İ is the one letter whose lower case is longer.
  if (text !== last.text) last = { text, normal: fold(text.replaceAll('İ', 'I').toLowerCase()) };
  return last.normal;
}

/** One language's phrases, compiled as they are first used. */
export class Phrases {
  readonly #compiled = new Map<Patterns, RegExp>();
  readonly #whole = new Map<PhraseKind, Patterns>();

  constructor(readonly table: PhraseTable) {}

  has(patterns: PhraseKind | Patterns, text: string): boolean {
    return this.find(patterns, text) !== undefined;
  }

  /** Whether the whole text is one of the phrases. */
  isWhole(kind: PhraseKind, text: string): boolean {
    const whole = this.#whole.get(kind) ?? [`^(?:${this.table[kind].join('|')})$`];
    this.#whole.set(kind, whole);
    return this.has(whole, text);
  }

  find(patterns: PhraseKind | Patterns, text: string): PhraseMatch | undefined {
    const folded = normalise(text);
    const pattern = this.#compile(patterns, folded);
    pattern.lastIndex = 0;
    const match = pattern.exec(folded);
    return match ? { from: match.index, to: pattern.lastIndex } : undefined;
  }

  findAll(patterns: PhraseKind | Patterns, text: string): PhraseMatch[] {
    const folded = normalise(text);
    const pattern = this.#compile(patterns, folded);
    const matches = [];
    pattern.lastIndex = 0;
    for (let match; (match = pattern.exec(folded))?.[0];) matches.push({ from: match.index, to: pattern.lastIndex });
    return matches;
  }

  #compile(kind: PhraseKind | Patterns, sample: string): RegExp {
    const patterns = typeof kind === 'string' ? this.table[kind] : kind;
    let pattern = this.#compiled.get(patterns);
    if (!pattern) {
      const body = fold(patterns.join('|')).replace(/(?<!\\)[A-Z]/g, (letter) => letter.toLowerCase()) || '(?!)';
      // An edge may fall anywhere but between two letters.
      const edge = this.table.spaced ? '(?:(?<!\\w)|(?!\\w))' : '';
      pattern = new RegExp(`${edge}(?:${body})${edge}`, 'g');
      // V8 compiles straight to machine code for a subject this long. Its detour through bytecode takes six times as long.
      // It compiles apart for one-byte and two-byte strings, so the subject is of the kind that comes next.
      pattern.test(sample.slice(0, 20).padEnd(1000, '\n'));
      this.#compiled.set(patterns, pattern);
    }
    return pattern;
  }
}

const loaded = new Map([...TABLES].map(([language, table]) => [language, new Phrases(table)]));

/** The phrases of a language. Languages without a table get the structural checks only. */
export function phrasesFor(language: string): Phrases | undefined {
  return loaded.get(language);
}
