import { defineRule } from '@answerwright/core';
import { z } from 'zod';
import { pageExample } from '../../page/examples.js';
import { shownSize } from '../../page/wording.js';

/** The most bytes that one UTF-16 unit takes in UTF-8. */
const WIDEST_UNIT = 3;

export const htmlSize = defineRule({
  id: 'html-size',
  scope: 'page',
  description: 'Keep a page within the size that Googlebot reads',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    // Google does not say which megabyte it means, so this is the larger.
    maxBytes: z
      .int()
      .positive()
      .default(2 * 1024 ** 2)
      .describe('The most bytes of HTML, uncompressed.'),
  }),
  messages: {
    large: {
      message: 'The HTML is {{size}}, and what follows the first {{limit}} is not read.',
      help: 'Split the page, or move inline scripts, styles and images into files of their own.',
    },
  },
  docs: {
    why: 'Googlebot reads the first 2 MB of an HTML file, uncompressed, and indexes only that. The finding stands where the limit is reached, so that you can see what is lost.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central’s page on Googlebot, as of 2026-02-03.' },
    whenNot: 'On a print version of pages that are also published one by one.',
    invalid: [pageExample('<title>Tide tables</title>', undefined, { maxBytes: 100 })],
    valid: [pageExample('<title>Tide tables</title>')],
  },
  check({ page, document: { source }, options: { maxBytes }, report }) {
    if (page.kind !== 'page' || (page.bytes ?? source.text.length * WIDEST_UNIT) <= maxBytes) return;
    const encoder = new TextEncoder();
    const bytes = page.bytes ?? encoder.encode(source.text).length;
    if (bytes <= maxBytes) return;
    const { read } = encoder.encodeInto(source.text, new Uint8Array(maxBytes));
    const values = { size: shownSize(bytes), limit: shownSize(maxBytes) };
    report('large', { start: read, end: read }, values, { data: { bytes } });
  },
});
