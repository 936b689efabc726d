import { defineRule, type Prose } from '@answerwright/core';
import { isQuoted } from '../sourcing.js';

const HINT = /orem [Ii]psum|LOREM|\[object |TODO|FIXME|TBD/;
const PLACEHOLDERS = [
  ['lorem', /lorem ipsum(?=,? dolor)|^lorem ipsum(?=\W*$)/i],
  ['object', /\[object (?:Object|Promise)\]/],
  // A marker is followed by a colon, stands in brackets or stands alone. "A TODO list" and Spanish "TODO" are words.
  [
    'marker',
    /(?<=^|[.!?([。！？（] ?)(?:TODO|FIXME)(?=\(\w+\)| ?[:：\])）]| [-–—] |[.!]?$)|(?<= )(?:TODO|FIXME)(?=: \w)|(?<=^|\[)TBD(?=\.?$|\])/,
  ],
] as const;

export const placeholderText = defineRule({
  id: 'placeholder-text',
  scope: 'document',
  description: 'Disallow placeholder text',
  severity: { recommended: 'warning' },
  messages: {
    lorem: { message: '“{{text}}” is placeholder text.', help: 'Replace it with the real text.' },
    object: {
      message: '“{{text}}” is a value that was printed by mistake.',
      help: 'Print the field that you meant, not the whole object.',
    },
    marker: {
      message: 'A “{{text}}” marker is left in the text.',
      help: 'Finish the passage, or move the note into a comment.',
    },
  },
  docs: {
    why: 'Whatever is published may be quoted. Placeholders in code, in comments and in quotation marks are left alone, as is dummy text on a page that also shows it in code.',
    basis: { kind: 'editorial convention', detail: 'Proofreading.' },
    whenNot: 'On theme demos and type specimens.',
    invalid: [{ text: 'The Team plan costs [object Object] a month.' }, { text: 'TODO: explain refunds.' }],
    valid: [{ text: 'Build a TODO list, and never print `[object Object]`.' }],
  },
  check({ document, report }) {
    const fields = ['title', 'description'].flatMap((key) => document.frontMatter?.prose([key]) ?? []);
    const found = [...fields, ...document.prose].filter(({ text }) => HINT.test(text)).flatMap(placeholdersIn);
    // A page that shows a placeholder in code is about it, or is showing how that code renders.
    const inCode = (pattern: RegExp): boolean =>
      document.code.some(({ start, end }) => pattern.test(document.source.text.slice(start, end)));
    // A page of dummy text is one cause.
    const [lorem, ...related] = found.filter(({ id }) => id === 'lorem');
    if (lorem && !inCode(/lorem ipsum/i)) report('lorem', lorem, lorem, { related });
    for (const placeholder of found) {
      if (placeholder.id === 'marker' || (placeholder.id === 'object' && !inCode(/\[object /)))
        report(placeholder.id, placeholder, placeholder);
    }
  },
});

function placeholdersIn(
  prose: Prose,
): { id: (typeof PLACEHOLDERS)[number][0]; text: string; start: number; end: number }[] {
  return PLACEHOLDERS.flatMap(([id, pattern]) => {
    const match = pattern.exec(prose.masked);
    // In a table or as a heading, "TBD" and "TODO" are a status or a list of plans.
    const status = id === 'marker' && (prose.role === 'cell' || prose.role === 'heading') && !/[:：]/.test(prose.text);
    if (!match || status || isQuoted(prose.text, match.index)) return [];
    return { id, text: match[0], ...prose.range(match.index, match.index + match[0].length) };
  });
}
