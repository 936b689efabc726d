import type { Prose } from '@answerwright/core';
import type { Phrases } from './phrases/phrases.js';

/** Whether a heading or paragraph presents itself as a summary: "TL;DR", "In short, …", "Key takeaways". */
export function isSummary({ masked, role }: Prose, phrases: Phrases): boolean {
  const text = masked.slice(0, 80).replace(/^[^\p{L}]+/u, '');
  const label = phrases.find('summaryLabel', text);
  if (label?.from !== 0) return false;
  return (
    role === 'heading' || !phrases.table.spaced || /^\s?(?:[:,.;–—-]|$)/.test(text.slice(label.to)) || /^tl/i.test(text)
  );
}
