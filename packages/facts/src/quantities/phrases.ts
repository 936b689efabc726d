/** A phrase found in a text, with what it stands for. */
export interface Found<T> {
  from: number;
  to: number;
  value: T;
}

const SPACE = 0x20;

// Reading past either end of a string throws V8 out of optimised code.
const codeAt = (text: string, at: number): number => (at >= 0 && at < text.length ? text.charCodeAt(at) : 0);

/** Whether a character belongs to a word of a script that parts its words by spaces. */
export function isLetter(text: string, at: number): boolean {
  const code = codeAt(text, at);
  if (code < 0xc0) return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
  return code < 0x2000 && code !== 0xd7 && code !== 0xf7;
}

export function isDigit(text: string, at: number): boolean {
  const code = codeAt(text, at);
  return code >= 0x30 && code <= 0x39;
}

/** The place after one space, if there is one. */
export function pastSpace(text: string, at: number): number {
  return codeAt(text, at) === SPACE ? at + 1 : at;
}

/** What a sticky expression matches at a place. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const VARIANTS =
  /[\t\n\r\u00a0\u2009\u202f\u3000\u2010\u2011’İ〜￥＄％＋－．／０-９Ａ-Ｚａ-ｚ～]|(?<=[０-９])，(?=[０-９]{3})/g;
const PLAIN: Readonly<Record<string, string>> = { '\u2010': '-', '\u2011': '-', '’': "'", İ: 'I', '〜': '~' };

/** The text with plain spaces, hyphens and half-width forms. It keeps its length in lower case too, so offsets hold. */
export function plain(text: string): string {
  return text.replace(VARIANTS, (char) => PLAIN[char] ?? (char < ' ' ? ' ' : char.normalize('NFKC')));
}

/** Finds the longest of a set of phrases next to a place, as whole words and across one space. */
export class Phrases<T> {
  #byFirst: Index<T> | undefined;
  #byLast: Index<T> | undefined;

  /** `entries` is first called when a phrase is looked up, which a run with no record never does. */
  constructor(private readonly entries: () => readonly [string, T][]) {}

  after(text: string, at: number): Found<T> | undefined {
    const from = pastSpace(text, at);
    this.#byFirst ??= indexBy(this.entries(), (phrase) => phrase.charCodeAt(0));
    const found = this.#byFirst.get(codeAt(text, from))?.find(({ phrase }) => {
      const to = from + phrase.length;
      if (codeAt(text, to - 1) !== phrase.charCodeAt(phrase.length - 1)) return false;
      return text.startsWith(phrase, from) && !(isLetter(text, to - 1) && isLetter(text, to));
    });
    return found && { from, to: from + found.phrase.length, value: found.value };
  }

  before(text: string, at: number): Found<T> | undefined {
    const to = codeAt(text, at - 1) === SPACE ? at - 1 : at;
    this.#byLast ??= indexBy(this.entries(), (phrase) => phrase.charCodeAt(phrase.length - 1));
    const found = this.#byLast.get(codeAt(text, to - 1))?.find(({ phrase }) => {
      const from = to - phrase.length;
      if (codeAt(text, from) !== phrase.charCodeAt(0)) return false;
      return text.startsWith(phrase, from) && !(isLetter(text, from) && isLetter(text, from - 1));
    });
    return found && { from: to - found.phrase.length, to, value: found.value };
  }
}

/** Phrases by one of their characters, the longest first. */
type Index<T> = Map<number, { phrase: string; value: T }[]>;

function indexBy<T>(entries: readonly [string, T][], keyOf: (phrase: string) => number): Index<T> {
  const index: Index<T> = new Map();
  for (const [phrase, value] of entries.toSorted(([a], [b]) => b.length - a.length)) {
    const key = keyOf(phrase);
    if (!index.get(key)?.push({ phrase, value })) index.set(key, [{ phrase, value }]);
  }
  return index;
}
