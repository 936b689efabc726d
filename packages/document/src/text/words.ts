const UNSPACED = /[\u0E00-\u0EFF\u1780-\u17FF\u3040-\u30FF\u3400-\u9FFF\uF900-\uFAFF]/;
const WORD = /[\p{L}\p{N}\uFFFC]\S*/gu;
// Intl.Segmenter takes quadratic time on Node 20, so it only ever sees short chunks.
const CHUNK = /[^\s。、，；：！？]{1,200}/gu;

let segmenter: Intl.Segmenter | undefined;

/** Whether text has a script that is written without spaces. */
export function isUnspaced(text: string): boolean {
  return UNSPACED.test(text);
}

/** The words of a text. Spaced scripts split at spaces, so "Node.js" is one word and punctuation may trail. */
export function splitWords(text: string): string[] {
  if (!isUnspaced(text)) return text.match(WORD) ?? [];
  segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
  const words: string[] = [];
  for (const chunk of text.match(CHUNK) ?? []) {
    if (!isUnspaced(chunk)) words.push(...(chunk.match(WORD) ?? []));
    else for (const { segment, isWordLike } of segmenter.segment(chunk)) if (isWordLike) words.push(segment);
  }
  return words;
}

/** The number of words in a text. */
export function countWords(text: string): number {
  return splitWords(text).length;
}

const WIDE = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF00-\uFF60\u{20000}-\u{3FFFD}]/gu;

/** The length of a text in characters, with those of wide scripts counted twice. */
export function displayLength(text: string): number {
  return (text.match(/\P{M}/gu)?.length ?? 0) + (text.match(WIDE)?.length ?? 0);
}
