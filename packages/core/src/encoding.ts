import { SourceError } from './errors.js';

/** Text, and what it takes to save it again as it was. */
export interface Decoded {
  text: string;
  /** A WHATWG encoding name. */
  encoding: string;
  bom: boolean;
}

const MARKS = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

// Node 20 decodes this label as Latin-1, so the 32 bytes in which the two differ are mapped here.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/**
 * Decodes a file: by its byte-order mark, then the zero bytes of UTF-16, then as UTF-8 if it is valid as such (editors
 * convert a file and leave its old declaration in), then by the declared charset, and last as Windows-1252.
 */
export function decode(bytes: Uint8Array, hints: { html?: boolean; charset?: string } = {}): Decoded {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new SourceError('parse-error', 'The file is saved as UTF-32.', 'Save it as UTF-8.');
  }
  const marked = MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
  const encoding = marked ?? unmarkedUtf16(bytes);
  if (encoding) return { text: decodeAs(encoding, bytes), encoding, bom: marked !== undefined };
  const opening = bytes.subarray(0, 8000);
  if (opening.includes(0) && opening.filter((byte) => byte === 0).length > 8) {
    throw new SourceError('parse-error', 'The file holds binary data, not text.', 'Rename it, or add it to `ignore`.');
  }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', bom: false };
  } catch {
    const declared = knownEncoding(hints.charset) ?? (hints.html ? declaredCharset(bytes) : undefined);
    const legacy = declared && declared !== 'utf-8' ? declared : mostlyUtf8(bytes) ? 'utf-8' : 'windows-1252';
    return { text: decodeAs(legacy, bytes), encoding: legacy, bom: false };
  }
}

function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, 4000) & ~1;
  let even = 0;
  let odd = 0;
  for (let index = 0; index < length; index += 2) {
    if (bytes[index] === 0) even++;
    if (bytes[index + 1] === 0) odd++;
  }
  if (Math.max(even, odd) < Math.max(2, length / 40) || Math.min(even, odd) * 8 > Math.max(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** One stray byte in a UTF-8 file should not garble all its other letters. */
function mostlyUtf8(bytes: Uint8Array): boolean {
  const wide = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  return wide.replaceAll('\uFFFD', '').length * 2 > wide.length;
}

function declaredCharset(bytes: Uint8Array): string | undefined {
  const head = decodeAs('windows-1252', bytes.subarray(0, 4096)).replace(/<!--[^]*?-->/g, '');
  return knownEncoding(/<(?:meta|\?xml)\s[^>]*?(?:charset|encoding)\s*=\s*(?:["']\s*)?([\w:.-]+)/i.exec(head)?.[1]);
}

function knownEncoding(label: string | undefined): string | undefined {
  if (!label) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    return encoding.startsWith('utf-16') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

/** The inverse of `decode`. Gives nothing when the encoding cannot hold the text. */
export function encode({ text, encoding, bom }: Decoded): Uint8Array | undefined {
  const marked = bom ? `\uFEFF${text}` : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(marked);
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let index = 0; index < marked.length; index++) {
      view.setUint16(index * 2, marked.charCodeAt(index), encoding === 'utf-16le');
    }
    return new Uint8Array(view.buffer);
  }
  const table = encodingTable(encoding);
  const bytes: number[] = [];
  for (const character of text) {
    const sequence = table.get(character);
    if (!sequence) return undefined;
    bytes.push(...sequence);
  }
  return Uint8Array.from(bytes);
}

const tables = new Map<string, Map<string, number[]>>();

/** The platform only decodes legacy encodings, so the way back is found by decoding every one- and two-byte code. */
function encodingTable(encoding: string): Map<string, number[]> {
  const known = tables.get(encoding);
  if (known) return known;
  const table = new Map<string, number[]>();
  const add = (...sequence: number[]): boolean => {
    const character = decodeAs(encoding, Uint8Array.from(sequence));
    const valid = character.length === 1 && character !== '\uFFFD';
    if (valid && !table.has(character)) table.set(character, sequence);
    return valid;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!add(lead)) for (let trail = 0x40; trail < 256; trail++) add(lead, trail);
  }
  tables.set(encoding, table);
  return table;
}
