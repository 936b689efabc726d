import type { Span } from '@answerwright/core/internal';

/** A word, a punctuation mark or, in Chinese and Japanese, one character. */
export interface Token extends Span {
  readonly text: string;
  readonly lower: string;
  /** What its inflections have in common. */
  readonly stem: string;
  readonly kind: 'word' | 'glyph' | 'mark';
}

const GLYPH = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー';
const TOKEN = new RegExp(`([${GLYPH}])|((?:(?![${GLYPH}])[\\p{L}\\p{N}\\p{M}])+)|\\uFFFC+|\\S`, 'gu');

/** Rough, and the same for every language: it only has to make a term meet its plural or its verb. */
export function stemOf(lower: string): string {
  if (lower.length < 4) return lower;
  const singular = lower.replace(/ies$/, 'y').replace(/(?<!s)s$/, '');
  return singular.length < 5 ? singular : singular.replace(/(?<=.{4})(?:ing|ed|en|e)$/, '');
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const lower = match[0] === '’' ? "'" : match[0].toLowerCase();
    const kind = match[1] ? 'glyph' : match[2] ? 'word' : 'mark';
    tokens.push({
      from: match.index,
      to: match.index + match[0].length,
      text: match[0],
      lower,
      stem: stemOf(lower),
      kind,
    });
  }
  return tokens;
}

/** Finds phrases in a list of tokens, by their exact words or by their stems. A hyphen is as good as a space. */
export class Phrases<Tag> {
  readonly #byFirst = new Map<string, Map<string, { words: string[]; tags: Tag[] }>>();

  constructor(private readonly by: 'lower' | 'stem') {}

  add(phrase: string, tag: Tag): void {
    const words = tokenize(phrase).flatMap((token) => (token.text === '-' ? [] : token[this.by]));
    if (words[0] === undefined) return;
    const entries = this.#byFirst.get(words[0]) ?? new Map<string, { words: string[]; tags: Tag[] }>();
    const entry = entries.get(words.join(' ')) ?? { words, tags: [] };
    entry.tags.push(tag);
    this.#byFirst.set(words[0], entries.set(words.join(' '), entry));
  }

  /** The phrases that start at a token, longest first. `end` is the index after their last token. */
  at(tokens: readonly Token[], start: number): { end: number; tags: readonly Tag[] }[] {
    const entries = this.#byFirst.get(tokens[start]?.[this.by] ?? '');
    if (!entries) return [];
    const found = [];
    for (const { words, tags } of entries.values()) {
      let end = start;
      const matches = words.every((word) => {
        if (tokens[end]?.text === '-') end++;
        return tokens[end++]?.[this.by] === word;
      });
      if (matches) found.push({ end, tags });
    }
    return found.sort((a, b) => b.end - a.end);
  }
}
