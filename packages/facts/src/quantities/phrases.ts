/** A phrase found in a text, with what it stands for. */
export interface Found<T> {
  from: number;
  to: number;
  value: T;
}

/** Whether a character belongs to a word of a script that parts its words by spaces. */
export function isLetter(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code < 0xc0) return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
  return code < 0x2000 && code !== 0xd7 && code !== 0xf7;
}

export function isDigit(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code >= 0x30 && code <= 0x39;
}

/** The place after one space, if there is one. */
export function pastSpace(text: string, at: number): number {
  return text[at] === ' ' ? at + 1 : at;
}

/** What a sticky expression matches at a place. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const VARIANTS = /[\t\n\r\u00a0\u2009\u202f\u3000\u2010\u2011’İ〜￥＄％＋－．／０-９Ａ-Ｚａ-ｚ～]|(?<=[０-９])，(?=[０-９]{3})/g;
const PLAIN: Readonly<Record<string, string>> = { '\u2010': '-', '\u2011': '-', '’': "'", İ: 'I', '〜': '~' };

/** The text with plain spaces, hyphens and half-width forms. It keeps its length in lower case too, so offsets hold. */
export function plain(text: string): string {
  return text.replace(VARIANTS, (char) => PLAIN[char] ?? (char < ' ' ? ' ' : char.normalize('NFKC')));
}

/** Finds the longest of a set of phrases next to a place, as whole words and across one space. */
export class Phrases<T> {
  readonly #byFirst = new Map<string, [string, T][]>();
  readonly #byLast = new Map<string, [string, T][]>();

  constructor(entries: Iterable<[string, T]>) {
    for (const entry of [...entries].sort(([a], [b]) => b.length - a.length)) {
      file(this.#byFirst, entry[0].charAt(0), entry);
      file(this.#byLast, entry[0].slice(-1), entry);
    }
  }

  after(text: string, at: number): Found<T> | undefined {
    const from = pastSpace(text, at);
    for (const [phrase, value] of this.#byFirst.get(text.charAt(from)) ?? []) {
      const to = from + phrase.length;
      if (text.startsWith(phrase, from) && !(isLetter(text, to - 1) && isLetter(text, to))) return { from, to, value };
    }
    return undefined;
  }

  before(text: string, at: number): Found<T> | undefined {
    const to = text[at - 1] === ' ' ? at - 1 : at;
    for (const [phrase, value] of this.#byLast.get(text.charAt(to - 1)) ?? []) {
      const from = to - phrase.length;
      if (text.endsWith(phrase, to) && !(isLetter(text, from) && isLetter(text, from - 1))) return { from, to, value };
    }
    return undefined;
  }
}

function file<T>(index: Map<string, T[]>, key: string, entry: T): void {
  const entries = index.get(key);
  if (entries) entries.push(entry);
  else index.set(key, [entry]);
}
