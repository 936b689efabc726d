import { type Range, UsageError } from '@answerwright/core';
import { isDate, isQuantity } from '../record/model.js';
import type { GoldenRecord, Moment } from '../record/record.js';
import { publicText, type Reference, scanReferences, splice, unescaped } from './references.js';

/** How a piece of text stands in its file. */
export interface Setting {
  /** Set where backslashes are the format's own, as in a JSON string, so that only the parsed text tells an escape. */
  quoted?: boolean;
  /** The schema.org or Open Graph property that the text is the value of. */
  property?: string;
  /** Makes a value safe in text that is still markup. */
  escape?(value: string): string;
}

/** Resolves the texts of one stretch of a file, which it is given in order. */
export type Resolve = (text: string, setting?: Setting) => string;

export interface Problem extends Range {
  reason: string;
}

/** The index of the first reference that starts at or after an offset. */
function firstFrom(references: readonly Reference[], offset: number): number {
  let [low, high] = [0, references.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((references[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Resolves the references of one file. Trees have lost escapes and inner positions, so each is paired with its source. */
export class PageResolver {
  readonly problems = new Map<string, Problem>();
  readonly #all: Reference[];
  readonly #byPath = new Map<string, Reference[]>();

  /** `done` has the offsets of the references that are resolved, also by an earlier plugin. */
  constructor(
    readonly source: string,
    private readonly record: GoldenRecord,
    private readonly options: { at: Moment; locale(): string },
    readonly done = new Set<number>(),
  ) {
    this.#all = scanReferences(source).filter(({ start }) => !done.has(start));
    for (const reference of this.#all) {
      const same = this.#byPath.get(reference.path);
      if (same) same.push(reference);
      else this.#byPath.set(reference.path, [reference]);
    }
  }

  /** The reference of the source that an offset lies in. */
  referenceAt(offset: number): Reference | undefined {
    const found = this.#all[firstFrom(this.#all, offset + 1) - 1];
    return found && offset < found.end ? found : undefined;
  }

  fail({ start, end }: Range, reason: string): void {
    this.problems.set(`${start} ${reason}`, { start, end, reason });
  }

  within(range: Range): Resolve {
    const cursors = new Map<string, number>();
    const next = (path: string): Reference | undefined => {
      const same = this.#byPath.get(path) ?? [];
      const found = same[firstFrom(same, cursors.get(path) ?? range.start)];
      if (!found || found.start >= range.end) return undefined;
      cursors.set(path, found.end);
      return found;
    };
    return (text, setting = {}) => {
      if (!text.includes(':fact')) return text;
      const edits = scanReferences(text).flatMap((reference) => {
        const written = next(reference.path);
        const { backslashes } = setting.quoted ? reference : (written ?? reference);
        if (backslashes % 2 === 1) return backslashes === reference.backslashes ? unescaped(reference) : [];
        if (written) this.done.add(written.start);
        const alone = reference.end - reference.start === text.length;
        const value = this.#valueOf(reference.path, written ?? range, alone ? setting.property : undefined);
        return { ...reference, text: setting.escape?.(value) ?? value };
      });
      return splice(text, edits);
    };
  }

  #valueOf(path: string, place: Range, property: string | undefined): string {
    const { at } = this.options;
    try {
      const text = publicText(this.record, path, { at, locale: this.options.locale() });
      if (property === undefined) return text;
      // schema.org and Open Graph want a bare number, a currency code and an ISO date in these.
      const value = this.record.get(path, { at });
      if (isDate(value) && /date|valid(?:From|Through|Until)|_time$/i.test(property)) return value;
      if (!isQuantity(value) || !value.currency) return text;
      if (/price:?currency$/i.test(property)) return value.currency;
      return /^(?:low|high|min|max)?price$|price:amount$/i.test(property) ? String(value.amount) : text;
    } catch (thrown) {
      if (!(thrown instanceof UsageError)) throw thrown;
      this.fail(place, thrown.message);
      return '';
    }
  }
}
