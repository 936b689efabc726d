import type { Finding } from '@answerwright/core';
import { parseWith } from '@answerwright/core/internal';
import { z } from 'zod';

const position = z.object({ line: z.number(), column: z.number() });
const place = z.object({ file: z.string(), start: position, end: position, selector: z.string().optional() });

const reportSchema = z.object({
  version: z.literal(1),
  findings: z.array(
    place.extend({
      rule: z.string(),
      severity: z.enum(['error', 'warning', 'info']),
      message: z.string(),
      help: z.string(),
      related: z.array(place).optional(),
      suggestions: z
        .array(
          z.object({
            message: z.string(),
            edits: z.array(z.object({ start: position, end: position, text: z.string() })),
          }),
        )
        .optional(),
      data: z.record(z.string(), z.unknown()).optional(),
    }),
  ),
  shard: z.never('it is one shard; run `answerwright merge` first').optional(),
});

/** The findings of what `check --format json` printed. It throws for anything else. */
export function readFindings(value: unknown): Finding[] {
  return parseWith(reportSchema, value, []).findings;
}
