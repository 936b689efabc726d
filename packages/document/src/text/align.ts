/** For each UTF-16 unit of a text, where it starts and ends in the source. */
export interface Alignment {
  starts: Int32Array;
  ends: Int32Array;
}

const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});|\\u[\da-f]{4}/iy;
const SPACE = /\s/;
const SYNTAX = /[\s\\>`|'"*_~]/;

/**
 * Maps parsed text back onto the stretch of source that it came from. Parsers drop escapes, indentation and quote
 * markers, and decode entities; typographic plugins swap quotes and dashes. One pass over both absorbs all of these.
 */
export function align(text: string, source: string, start: number, end: number): Alignment {
  const starts = new Int32Array(text.length);
  const ends = new Int32Array(text.length);
  let cursor = start;
  for (let index = 0; index < text.length; index++) {
    const wanted = text.charAt(index);
    while (cursor < end && !corresponds(wanted, source.charAt(cursor)) && isDropped(source, cursor)) cursor++;
    const width = cursor < end ? widthAt(source, cursor, text, index) : 0;
    starts[index] = cursor;
    cursor = Math.min(end, cursor + width);
    ends[index] = cursor;
    if (width > 6 && /[\uD800-\uDBFF]/.test(wanted)) {
      starts[index + 1] = starts[index] ?? cursor;
      ends[++index] = cursor;
    }
  }
  return { starts, ends };
}

function corresponds(wanted: string, found: string): boolean {
  if (wanted === found) return true;
  if (found === '"' || found === "'") return '“”‘’„«»'.includes(wanted);
  return SPACE.test(wanted) && SPACE.test(found);
}

function isDropped(source: string, offset: number): boolean {
  return SYNTAX.test(source.charAt(offset)) && entityAt(source, offset) === undefined;
}

function entityAt(source: string, offset: number): string | undefined {
  ENTITY.lastIndex = offset;
  return ENTITY.exec(source)?.[0];
}

function widthAt(source: string, offset: number, text: string, index: number): number {
  const found = source.charAt(offset);
  if (found === '&' || found === '\\') {
    const entity = entityAt(source, offset);
    const decoded = entity && (!text.startsWith(entity, index) || source.startsWith('amp;', offset + entity.length));
    return decoded ? entity.length : 1;
  }
  if (!'…–—'.includes(text.charAt(index))) return 1;
  return /^(?:\.\.\.|-{2,3})/.exec(source.slice(offset, offset + 3))?.[0].length ?? 1;
}
