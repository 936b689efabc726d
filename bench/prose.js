// Seeded filler text, so that every run of a benchmark reads the same bytes.
const WORDS = `harbour vessel cargo berth pilot manifest invoice customs crane container schedule route anchor freight
  tariff permit forecast channel terminal carrier booking voyage inspection warehouse pallet ledger report signal tide
  deck charter broker survey dock fuel crew cabin lock canal ferry barge buoy chart convoy depot export hull`.split(
  /\s+/,
);
const VERBS = 'tracks updates lists confirms moves records checks sends opens holds clears prices'.split(' ');
const SYLLABLES = 'ba de fi go ku la me ni po ru sa te vi wo za ren'.split(' ');

/** A name that no other number has. */
export const nameOf = (n) => [...(n + 256).toString(16)].map((digit) => SYLLABLES[parseInt(digit, 16)]).join('');

export function writer(seed) {
  let state = Math.imul(seed + 1, 2654435761);
  const below = (n) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * n);
  const pick = (list) => list[below(list.length)];
  const word = () => pick(WORDS);
  const sentence = () =>
    `The ${word()} ${word()} ${pick(VERBS)} each ${word()} for ${nameOf(below(60_000))} and its ${word()}.`;
  return { below, pick, word, sentence, sentences: (n) => Array.from({ length: n }, sentence).join(' ') };
}
