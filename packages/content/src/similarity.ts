/** A MinHash sketch by one-permutation hashing: the least hash of the word triples in each bin, or 0 for none. */
export type Sketch = number[];

const BAND = 4;
// Bounds the work when thousands of texts share a band through boilerplate.
const CANDIDATES_PER_BAND = 20;

/** Sketches texts as one. It also counts their words, taking two CJK characters for one. `bins` is a power of two. */
export function sketchOf(texts: Iterable<string>, bins: number): { sketch: Sketch; words: number } {
  const sketch = new Int32Array(bins);
  let first = 0;
  let second = 0;
  let word = 0;
  let halves = 0;
  for (const text of texts) {
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 32;
      const lower = code | 32;
      const ideograph = code >= 0x3040 && code < 0xa000;
      const letter =
        (lower >= 97 && lower <= 122) ||
        (code >= 48 && code <= 57) ||
        (code >= 0xc0 && code < 0x2000) ||
        (code >= 0xac00 && code < 0xd800);
      if (letter || ideograph) word = (Math.imul(word ^ (code < 128 ? lower : code), 0x01000193) + 1) | 0;
      if (letter || word === 0) continue;
      let hash = Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b) ^ word;
      hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
      hash ^= hash >>> 16;
      const bin = hash & (bins - 1);
      const value = (hash >>> 8) + 1;
      if (sketch[bin] === 0 || value < (sketch[bin] ?? 0)) sketch[bin] = value;
      first = second;
      second = word;
      word = 0;
      halves += ideograph ? 1 : 2;
    }
  }
  return { sketch: [...sketch], words: halves / 2 };
}

/** A hash that tells texts apart by any difference but white space, which a sketch may miss. */
export function fingerprintOf(texts: Iterable<string>): number {
  let hash = 0;
  for (const text of texts) {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 32) hash = Math.imul(hash ^ code, 0x01000193);
    }
  }
  return hash;
}

/** An estimate of the share of word triples that two texts have in common. */
function similarity(a: Sketch, b: Sketch): number {
  let [same, used] = [0, 0];
  a.forEach((value, bin) => {
    if (value !== 0 || b[bin] !== 0) used++;
    if (value !== 0 && value === b[bin]) same++;
  });
  return same / used;
}

/** Groups items that are alike, each under the first of its kind. Only items that share a band are compared. */
export function groupAlike<Item extends { sketch: Sketch }>(
  items: Iterable<Item>,
  threshold: number,
  excused: (a: Item, b: Item) => boolean = () => false,
): { original: Item; copies: [Item, ...Item[]] }[] {
  // Nearly every bucket holds one item, and a large site has millions of buckets.
  const buckets = new Map<number, Item | Item[]>();
  const copies = new Map<Item, [Item, ...Item[]]>();
  for (const item of items) {
    const keys = bandKeys(item.sketch);
    const candidates = new Set(keys.flatMap((key) => buckets.get(key) ?? []));
    const original = [...candidates].find(
      (other) => similarity(item.sketch, other.sketch) >= threshold && !excused(other, item),
    );
    if (original) {
      if (!copies.get(original)?.push(item)) copies.set(original, [item]);
      continue;
    }
    for (const key of keys) {
      const bucket = buckets.get(key);
      if (!bucket) buckets.set(key, item);
      else if (!Array.isArray(bucket)) buckets.set(key, [bucket, item]);
      else if (bucket.length < CANDIDATES_PER_BAND) bucket.push(item);
    }
  }
  return [...copies].map(([original, found]) => ({ original, copies: found }));
}

function bandKeys(sketch: Sketch): number[] {
  const keys = [];
  for (let band = 0; band < sketch.length; band += BAND) {
    const values = sketch.slice(band, band + BAND);
    if (values.some(Boolean)) keys.push(values.reduce((key, value) => Math.imul(key ^ value, 0x01000193), band + 1));
  }
  return keys;
}
