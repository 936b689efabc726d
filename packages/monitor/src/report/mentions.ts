import type { GoldenRecord } from '@answerwright/facts';
import { namesOf } from '@answerwright/facts/internal/pure';

/** Whom a text names, each once. A name inside an address is no mention, nor is “anchor” one of Anchor. */
export function namedIn(text: string, record: GoldenRecord): { brand: boolean; rivals: string[] } {
  let brand = false;
  const rivals = new Set<string>();
  for (const { from, to, names } of namesOf(record).find(text)) {
    const found = text.slice(from, to);
    const inAddress =
      /(?:\/\/|\w[.@]|\.\w+\/(?:\S*\/)?)$/.test(text.slice(Math.max(0, from - 80), from)) ||
      /^\.[a-z]{2}/.test(text.slice(to, to + 3));
    if (inAddress) continue;
    for (const { kind, written } of names) {
      if (found !== written && found === found.toLowerCase()) continue;
      brand ||= kind === 'brand' || kind === 'former';
      if (kind !== 'rival') continue;
      const rival = record.competitors.find(({ name, aliases }) => name === written || aliases.includes(written));
      if (rival) rivals.add(rival.name);
    }
  }
  return { brand, rivals: [...rivals] };
}
