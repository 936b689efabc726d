import { createHash } from 'node:crypto';
import { cut } from './text.js';

/** Something for a person to do, from any source. */
export interface Ticket {
  /** A lasting name for each cause that it covers, 1,000 at most. It is not filed once all of them have an issue. */
  keys: string[];
  /** Plain text. */
  title: string;
  /** Markdown. Pass whatever came from a page or an assistant through `asText`. */
  body: string;
}

export const MAX_KEYS = 1000;

const MAX_TITLE = 256;
const MAX_BODY = 65_536;
const MARKER = /^<!-- answerwright:v1((?: [\da-f]{12})+) -->\s*$/gm;

/** How a key is written in a marker. Issues store it: do not change it. */
export const markOf = (key: string): string => createHash('sha256').update(key).digest('hex').slice(0, 12);

export const marksIn = (body: string): string[] =>
  [...body.matchAll(MARKER)].flatMap(([, marks = '']) => marks.trim().split(' '));

/** What is sent to GitHub. The marker comes first, so that no cut can lose it. */
export function issueOf({ keys, title, body }: Ticket): { title: string; body: string } {
  if (keys.length === 0 || keys.length > MAX_KEYS) throw new RangeError(`A ticket needs 1 to ${MAX_KEYS} keys.`);
  const text = `<!-- answerwright:v1 ${keys.map(markOf).join(' ')} -->\n\n${body.replace(/<!--(?= answerwright)/g, '<!-\u200B-')}`;
  // A title has no escapes, so a zero-width space breaks up what would be a mention, a reference or a comment.
  const inert = title
    .replace(/[\s\p{Cc}\p{Bidi_C}]+/gu, ' ')
    .replace(/@|#(?=\d)|GH-(?=\d)|<(?=!)|\/(?=(?:issues|pull)\/\d)/gi, '$&\u200B');
  return {
    title: cut(inert.trim(), MAX_TITLE),
    // Half a line could be half a code span, whose text would come alive.
    body: text.length <= MAX_BODY ? text : `${text.slice(0, text.lastIndexOf('\n', MAX_BODY - 3))}\n\n…`,
  };
}
