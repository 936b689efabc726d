const MAX_TEXT = 600;

/** A word that means nothing to Markdown or to GitHub, in the punctuation of a sentence. */
const PLAIN_WORD = /^[“‘("']*[\p{L}\p{N}][\p{L}\p{M}\p{N}’'-]*(?:[”)",.;:?!%][”’)"',.;:?!%]*)?$/u;
/** Words that pass for plain, but name an issue or a commit. */
const REFERENCE = /\p{L}-\d|[\da-f]{7}/iu;
const HANDLE = /^@[a-z\d][\w-]*(?:\/[\w.-]+)?$/i;

export function cut(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

const oneLine = (text: string): string => cut(text.replace(/[\s\p{Cc}\p{Bidi_C}\p{Cs}]+/gu, ' ').trim(), MAX_TEXT);

/** A code span, on one line. */
export function asCode(text: string): string {
  const line = oneLine(text) || ' ';
  const longest = Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length));
  const [fence, pad] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + pad + line + pad + fence;
}

/** Leaves a sentence's own punctuation outside the span. */
function asQuotedCode(text: string): string {
  const [, before = '', inner = text, after = ''] = /^(\(?“?)(\S|\S.*?\S)(”?[.,;]?)$/.exec(text) ?? [];
  return before + asCode(inner) + after;
}

/**
 * Markdown that shows as this text and does nothing else. GitHub looks for mentions and references after it has undone
 * backslashes and entities, and skips only code, so every word that is not plainly harmless goes into a code span.
 */
export function asText(text: string): string {
  const runs: { plain: boolean; words: string[] }[] = [];
  for (const word of oneLine(text).split(' ').filter(Boolean)) {
    const last = runs.at(-1);
    const opensList = !last && /^\d+[.)]$/.test(word);
    const plain = PLAIN_WORD.test(word) && !REFERENCE.test(word) && !opensList;
    if (last?.plain === plain) last.words.push(word);
    else runs.push({ plain, words: [word] });
  }
  return runs.map(({ plain, words }) => (plain ? words.join(' ') : asQuotedCode(words.join(' ')))).join(' ');
}

/** Mentions an owner who is one or more users or teams. A name or an address stays text. */
export function asOwner(owner: string): string {
  const handles = owner.trim().split(/[\s,]+/);
  return handles.length <= 10 && handles.every((handle) => HANDLE.test(handle)) ? handles.join(' ') : asText(owner);
}
