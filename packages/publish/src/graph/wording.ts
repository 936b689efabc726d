import { type Document, type Prose, UsageError } from '@answerwright/core';
import { MARKER } from '@answerwright/document/internal';
import { type GoldenRecord, resolveFacts, type ResolveOptions } from '@answerwright/facts/pure';
import { dayOf } from '@answerwright/facts/internal/pure';
import { secretsOf } from '../secrets.js';

/** Text as it may be published. Text with a gap in it, or with what the record withholds, becomes `undefined`. */
export interface Wording {
  /** A value of front matter or of the record. */
  plain: (value: unknown) => string | undefined;
  /** Prose of a document, in which code and escaped references stay as they are written. */
  prose: (prose: Prose, document: Document) => string | undefined;
}

const REFERENCE = /:fact\[[^[\]]{0,200}\]/g;
const TEMPLATE = /\{\{.{0,500}\}\}|\{%.{0,500}%\}/;

export function createWording(record: GoldenRecord | undefined, options: ResolveOptions): Wording {
  const secrets = record && secretsOf(record);
  const at = new Date(dayOf(options.at));

  function resolve(text: string): string {
    if (!text.includes(':fact[')) return text;
    try {
      return record ? resolveFacts(text, record, options) : MARKER;
    } catch (thrown) {
      // The path is unknown or not public, which fact-reference reports.
      if (thrown instanceof UsageError) return MARKER;
      throw thrown;
    }
  }
  const isWithheld = (text: string): boolean => secrets?.statedIn(text, at) ?? false;
  const whole = (text: string): string | undefined =>
    text.includes(MARKER) || isWithheld(text) ? undefined : text.replace(/\s+/g, ' ').trim() || undefined;

  return {
    plain: (value) =>
      (typeof value === 'string' || typeof value === 'number') && !TEMPLATE.test(String(value))
        ? whole(resolve(String(value)))
        : undefined,
    prose: (prose, { source }) =>
      whole(
        prose.text.replace(REFERENCE, (written, index: number) => {
          const { start } = prose.range(index, index + 1);
          const escaped = source.text.slice(Math.max(0, start - 1), start + 1).includes('\\');
          return escaped || prose.masked[index] === MARKER ? written : resolve(written);
        }),
      ),
  };
}
