import { Phrases, type Token } from '../tokens.js';
import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import type { Cue, CueTable } from './table.js';
import { zh } from './zh.js';

const TABLES: Record<string, CueTable> = { en, de, fr, es, zh, ja };
const compiled = new Map<string, Phrases<Cue>>();

export function listOf(phrases: string): string[] {
  return phrases.split(',').map((phrase) => phrase.trim());
}

export function cuesOf(language: string): Phrases<Cue> {
  let phrases = compiled.get(language);
  if (phrases) return phrases;
  phrases = new Phrases<Cue>('lower');
  for (const [cue, list] of Object.entries(TABLES[language] ?? en) as [Cue, string][]) {
    for (const phrase of listOf(list)) phrases.add(phrase, cue);
  }
  compiled.set(language, phrases);
  return phrases;
}

/** A short text's language is often unknown or guessed wrongly, so the table that knows most of its words is used. */
export function languageOf(tokens: readonly Token[], stated: string): string {
  const glyphs = tokens.filter(({ kind }) => kind === 'glyph');
  if (glyphs.length > 0) return stated === 'ja' || glyphs.some(({ text }) => !/\p{sc=Han}/u.test(text)) ? 'ja' : 'zh';
  const first = ['de', 'fr', 'es'].includes(stated) ? stated : 'en';
  const known = (language: string): number =>
    tokens.filter((_, index) => cuesOf(language).at(tokens, index).length > 0).length;
  let best = { language: first, words: known(first) + 0.5 };
  if (best.words * 2 > tokens.length) return first;
  for (const language of ['en', 'de', 'fr', 'es']) {
    const words = known(language);
    if (words > best.words) best = { language, words };
  }
  return best.language;
}
