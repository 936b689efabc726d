import type { Block, Range, Section } from '@answerwright/core';
import { encloses } from './elements.js';
import type { Reading } from './reading.js';

const LEAD_IN = /[:：]$/;

/** The lines of a block, or of the part of it in a range. What cannot be put into text is `undefined`. */
export function linesOf(reading: Reading, block: Block, range: Range = block): (string | undefined)[] {
  if (block.kind === 'table' || block.kind === 'embed' || block.kind === 'details') return [undefined];
  const prose = block.prose.filter((run) => encloses(range, run));
  const code = reading.elements.code.filter((part) => encloses(range, part));
  if (block.kind === 'code' && code.length === 0) return [undefined];
  return [
    ...prose.map((run) => ({ start: run.start, text: reading.say(run) })),
    ...code.map(({ start, text }) => ({ start, text: reading.plain(text) && text.trim().replace(/\r\n?/g, '\n') })),
  ]
    .sort((a, b) => a.start - b.start)
    .map(({ text }) => text);
}

/** The lines up to the first gap, less any that only lead into it. */
export function joinLines(lines: readonly (string | undefined)[]): string | undefined {
  const gap = lines.indexOf(undefined);
  const kept = lines.slice(0, gap < 0 ? undefined : gap);
  if (gap >= 0) while (LEAD_IN.test(kept.at(-1) ?? '')) kept.pop();
  return kept.join('\n') || undefined;
}

/** What a section and its subsections say, without notes and pictures, up to the next question. */
export function passageOf(reading: Reading, section: Section): string | undefined {
  function collect({ blocks, children }: Section): (string | undefined)[] {
    const own = blocks
      .filter(({ kind }) => kind !== 'aside' && kind !== 'media')
      .flatMap((block) => linesOf(reading, block));
    const parts = children.flatMap((child) => {
      const lines = child.heading && !child.heading.question ? collect(child) : [];
      return child.heading && joinLines([...lines, undefined])
        ? [reading.say(child.heading.prose), ...lines]
        : [undefined];
    });
    return [...own, ...parts];
  }
  return joinLines([...collect(section), undefined]);
}
